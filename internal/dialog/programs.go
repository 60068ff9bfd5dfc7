package dialog

import (
	"html"
	"path/filepath"
	"strings"
)

// start returns the path that a file dialog starts at. A folder ends in a slash.
func (r request) start() string { return strings.TrimSuffix(r.folder, "/") + "/" + r.name }

func zenity(r request) (args, env []string) {
	if r.kind == alert {
		return []string{"--error", "--title=Brink", "--no-markup", "--text=" + r.text}, nil
	}
	args = []string{"--file-selection", "--title=" + r.text, "--filename=" + r.start()}
	if r.kind == save {
		args = append(args, "--save", "--confirm-overwrite")
	}
	return args, nil
}

func kdialog(r request) (args, env []string) {
	switch r.kind {
	case open:
		return []string{"--title=" + r.text, "--getopenfilename", r.start()}, nil
	case save:
		return []string{"--title=" + r.text, "--getsavefilename", r.start()}, nil
	}
	// kdialog has no plain text: it reads backslashes as escapes, and guesses at HTML.
	text := strings.NewReplacer(`\`, "&#92;", "\n", "<br>").Replace(html.EscapeString(r.text))
	return []string{"--title=Brink", "--error=<qt>" + text + "</qt>"}, nil
}

func osascript(r request) (args, env []string) {
	statement := map[kind]string{
		open:  `POSIX path of (choose file with prompt (item 1 of argv) default location (POSIX file (item 2 of argv)))`,
		save:  `POSIX path of (choose file name with prompt (item 1 of argv) default location (POSIX file (item 2 of argv)) default name (item 3 of argv))`,
		alert: `display alert "Brink" message (item 1 of argv) as critical`,
	}[r.kind]
	// Error -128 is Cancel.
	script := "on run argv\nactivate\ntry\nreturn " + statement + "\non error number -128\nreturn \"\"\nend try\nend run"
	return []string{"-e", script, "--", r.text, r.folder, r.name}, nil
}

// powershell takes its values from the environment, since it would run any
// further argument as script.
func powershell(r request) (args, env []string) {
	// The owner keeps the dialog in front of Brink's window.
	const begin = `$ErrorActionPreference = 'Stop'; Add-Type -AssemblyName System.Windows.Forms; ` +
		`$owner = New-Object Windows.Forms.Form -Property @{TopMost = $true}; `
	// The path is written as bytes, since the console's code page may lack its letters.
	const choose = `$d.Title = $env:BRINK_TEXT; $d.InitialDirectory = $env:BRINK_FOLDER; $d.FileName = $env:BRINK_NAME; ` +
		`if ($d.ShowDialog($owner) -eq 'OK') { $b = [Text.Encoding]::UTF8.GetBytes($d.FileName); [Console]::OpenStandardOutput().Write($b, 0, $b.Length) }`
	script := map[kind]string{
		open:  `$d = New-Object Windows.Forms.OpenFileDialog; ` + choose,
		save:  `$d = New-Object Windows.Forms.SaveFileDialog; $d.OverwritePrompt = $true; $d.DefaultExt = $env:BRINK_EXTENSION; ` + choose,
		alert: `[Windows.Forms.MessageBox]::Show($owner, $env:BRINK_TEXT, 'Brink', 'OK', 'Error')`,
	}[r.kind]
	return []string{"-NoProfile", "-STA", "-Command", begin + script},
		[]string{"BRINK_TEXT=" + r.text, "BRINK_FOLDER=" + r.folder, "BRINK_NAME=" + r.name, "BRINK_EXTENSION=" + filepath.Ext(r.name)}
}

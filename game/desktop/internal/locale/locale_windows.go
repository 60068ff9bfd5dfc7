package locale

import "golang.org/x/sys/windows"

func windowsLanguages() []string {
	tags, _ := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME) // with no answer, it is English
	return tags
}

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// fakeSbatch runs each job at once, and like sbatch refuses a dependency on
// anything but a job's number. Its sweeps are small.
const fakeSbatch = `
brink() {
  [ "$2" = merge ] || set -- "$@" $SMALL
  "$BRINK" "$@" >&2
}
sbatch() {
  case "$1" in
    --parsable)
      for SLURM_ARRAY_TASK_ID in $(seq $(sed -n 's/^#SBATCH --array=//p' "$2" | tr - ' ')); do . "./$2"; done
      echo "$ANSWER" ;;
    --dependency=afterok:42) eval "$3" ;;
    *) echo "sbatch: cannot take $1" >&2; return 1 ;;
  esac
}
`

func TestTheSlurmRecipe(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		lacking(t, "sh")
	}
	_, recipe, _ := strings.Cut(contentOf(t, "../../docs/sweeps.md"), "### Slurm")
	blocks := strings.Split(strings.ReplaceAll(recipe, "```sh\n", "```"), "```")
	for _, answer := range []string{"42", "42;cluster"} {
		folder := t.TempDir()
		putFile(t, filepath.Join(folder, "sweep.sh"), blocks[1])
		brink := brinkProcess(t)
		shell := exec.CommandContext(t.Context(), "sh", "-ec", fakeSbatch+blocks[3])
		shell.Dir = folder
		shell.Env = append(brink.Env, "BRINK="+brink.Path, "ANSWER="+answer, "SMALL=--nodes 8 --rewirings 5 --count 0 --repeats 6")
		if output, err := shell.CombinedOutput(); err != nil {
			t.Fatalf("with the answer %s: %v\n%s", answer, err, output)
		}
		if _, err := os.Stat(filepath.Join(folder, "beta.csv")); err != nil {
			t.Error(err)
		}
	}
}

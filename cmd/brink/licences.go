package main

import (
	"io"

	"github.com/spf13/cobra"

	"brink/assets"
)

func newLicencesCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "licences",
		Aliases: []string{"licenses"},
		Short:   "Print the notices of the software that Brink is built on",
		Example: "  brink licences | less",
		Args:    cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			_, err := io.WriteString(command.OutOrStdout(), assets.Notices())
			return err
		},
	}
}

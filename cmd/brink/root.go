package main

import "github.com/spf13/cobra"

func newRootCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "brink",
		Version: version,
		Short:   "Watch a neural network wire itself to criticality",
		RunE: func(*cobra.Command, []string) error {
			return openWindow(nil, "")
		},
	}
}

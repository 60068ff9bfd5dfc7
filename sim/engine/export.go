package engine

import (
	"bytes"
	"fmt"

	"brink/sim/edgelist"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/words"
)

func (e *Engine) export(name string) (err error) {
	var out bytes.Buffer
	switch name {
	case message.NetworkJSON:
		err = netfile.WriteJSON(&out, e.run, e.names)
	case message.NetworkGraphML:
		err = edgelist.WriteGraphML(&out, e.run.Evolution().Network(), e.names)
	case message.TraceCSV:
		err = netfile.WriteTrace(&out, e.run.Trace())
	case message.AvalanchesCSV:
		if e.study.binned != nil && e.study.data.Recording != nil {
			err = e.study.binned.WriteAvalanches(&out)
			break
		}
		err = netfile.WriteAvalanches(&out, e.census.rows)
		if all := e.census.avalanches(); all > keptRows {
			e.frame.Notice = fmt.Sprintf("The table holds the first %s of %s avalanches.", words.Thousands(keptRows), words.Thousands(all))
		}
	}
	if err == nil {
		e.exported = append(e.exported, &message.File{Name: name, Data: out.Bytes()})
	}
	return err
}

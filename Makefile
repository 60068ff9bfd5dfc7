# Go and make are all that building needs. Only lint also needs npm.
export CGO_ENABLED := 0
# With one setting for all, building, linting and testing share what they compile.
export GOFLAGS := $(shell go env GOFLAGS) -trimpath
# The seed of the property tests. With 0, each run draws its own.
export RAPID_SEED ?= 1

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
FLAGS := -ldflags '-s -w -X main.version=$(VERSION)'
PLATFORMS := linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64

.PHONY: run web build install test lint api cross arm64 race lessons bench dist clean

run: ## Build the page, serve it on loopback and open it
	go run ./cmd/bundle -serve

web: ## Write dist/brink.html and dist/site/
	go run ./cmd/bundle

build: ## Write bin/brink
	go build $(FLAGS) -o bin/ ./cmd/brink

install: ## Put brink in Go's bin folder
	go install $(FLAGS) ./cmd/brink

test: ## Run every test, and list any that were skipped
	go run ./cmd/runtests ./...

lint: api ## Check the Go, natively and as wasm, and the TypeScript
	@unformatted=$$(gofmt -l $$(go list -f '{{.Dir}}/*.go' ./...) wasm/app); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	go tool staticcheck ./...
	GOOS=js GOARCH=wasm go vet ./wasm/app ./game ./render ./sim/...
	checker=$$(go tool -n staticcheck) && GOOS=js GOARCH=wasm $$checker ./wasm/app ./game ./render ./sim/...
	cd wasm && { test -d node_modules || npm ci; } && npm run lint

# apidiff succeeds whatever it finds. The record has no internal packages, so -allow-internal only silences a list of them.
api: ## Fail on an incompatible change to the released Go API
	@changes=$$(cd .ci && go tool apidiff -m -incompatible -allow-internal released-api.zip brink) && \
		{ test -z "$$changes" || { echo "These changes break the released Go API:"; echo "$$changes"; exit 1; }; }

# What goes into brink. The tools and the browser tests are slow to compile, and are not shipped.
SHIPPED := ./cmd/brink ./cmd/internal/... ./game/... ./internal/... ./render/... ./sim/...

# Code that will not be run compiles sooner unoptimised. The builds for Linux share the tests' cache instead.
UNRUN := '-gcflags=all=-N -l -dwarf=false'

cross: ## Build brink for every platform, and vet the code that Linux leaves out
	for platform in $(filter-out linux-%,$(PLATFORMS)); do GOOS=$${platform%-*} GOARCH=$${platform#*-} go build $(UNRUN) $(FLAGS) -o /dev/null ./cmd/brink || exit; done
	for processor in amd64 arm64; do for tags in '' nowindow; do GOOS=linux GOARCH=$$processor go build $(FLAGS) -tags "$$tags" -o /dev/null ./cmd/brink || exit; done; done
	GOOS=windows GOARCH=amd64 go vet $(UNRUN) $(SHIPPED)
	GOOS=darwin GOARCH=arm64 go vet $(UNRUN) $(SHIPPED)
	GOOS=linux go vet -tags nowindow ./cmd/brink

# go test succeeds when -run matches nothing, as it would after a test is renamed.
EACH_RAN := awk '{ print } !/^ok/ || /no tests to run/ { failed = 1 } END { exit failed || !NR }'

arm64: ## Repeat the golden and the released runs on arm64, under qemu-user
	GOOS=linux GOARCH=arm64 go test -vet=off -exec 'qemu-aarch64 -L /usr/aarch64-linux-gnu' \
		-run '^TestGolden(Rules)?$$|^TestReleased(Runs|Networks|Sweeps)' ./sim ./cmd/brink | $(EACH_RAN)

race: ## Run the quick tests of code with goroutines under the race detector, which needs a C compiler
	CGO_ENABLED=1 go test -vet=off -race -run 'DependOn|Interrupt|CtrlC|Progress|NoPaceOrPause|AnyNumberOfCores' \
		./sim ./cmd/brink ./sim/internal/crew ./cmd/internal/console ./cmd/internal/reproduce ./sim/engine | $(EACH_RAN)
	CGO_ENABLED=1 go test -vet=off -race ./game/desktop

lessons: ## Walk through every lesson in the browser on three screens, in the language IN
	go test -timeout 30m -run '^TestLessonsOnEveryScreen$$' ./wasm/internal/browser -lessons all -lessons-lang $(or $(IN),en) | $(EACH_RAN)

bench: ## Measure all the figures of docs/performance.md, and fail if any misses its target
	status=0; \
	go run ./cmd/bench $(if $(BASELINE),-baseline $(BASELINE)) || status=1; \
	go test -run '^$$' -bench FiveMillion -cpu 1 ./sim/analysis || status=1; \
	go test -run '^$$' -bench Formats -benchtime 1x -timeout 60m ./internal/format || status=1; \
	go test -run '^$$' -bench . -benchtime 1x -timeout 60m ./wasm/... || status=1; \
	exit $$status

dist: web ## Write an archive for each platform, and static ones for Linux without the window
	go run ./cmd/release -version $(VERSION) $(PLATFORMS) linux-amd64-nowindow linux-arm64-nowindow

clean:
	rm -rf bin dist

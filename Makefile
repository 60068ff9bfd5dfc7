# Go and make are all that building needs. Only lint also needs npm.
export CGO_ENABLED := 0
# With one setting for all, building, linting and testing share what they compile.
export GOFLAGS := $(shell go env GOFLAGS) -trimpath
# The seed of the property tests. With 0, each run draws its own.
export RAPID_SEED ?= 1

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
FLAGS := -ldflags '-s -w -X main.version=$(VERSION)'
PLATFORMS := linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64

.PHONY: run web build install test lint api bench dist clean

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

bench: ## Measure all the figures of docs/performance.md, and fail if any misses its target
	status=0; \
	go run ./cmd/bench $(if $(BASELINE),-baseline $(BASELINE)) || status=1; \
	go test -run '^$$' -bench FiveMillion -cpu 1 ./sim/analysis || status=1; \
	go test -run '^$$' -bench . -benchtime 1x -timeout 60m ./wasm/... || status=1; \
	exit $$status

dist: web ## Write an archive for each platform, and static ones for Linux without the window
	go run ./cmd/release -version $(VERSION) $(PLATFORMS) linux-amd64-nowindow linux-arm64-nowindow

clean:
	rm -rf bin dist

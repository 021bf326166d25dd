# A tag such as v0.3.0 makes a draft release with the binaries and the packages. Nothing goes to a registry.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A binary may need a glibc as new as the one that it was built with, so these two build in Ubuntu 22.04.
          - { runtime: linux-x64, target: x86_64-unknown-linux-gnu, runner: ubuntu-24.04, container: "buildpack-deps:jammy" }
          - { runtime: linux-arm64, target: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm, container: "buildpack-deps:jammy" }
          - { runtime: linux-musl-x64, target: x86_64-unknown-linux-musl, runner: ubuntu-24.04 }
          - { runtime: linux-musl-arm64, target: aarch64-unknown-linux-musl, runner: ubuntu-24.04-arm }
          - { runtime: win-x64, target: x86_64-pc-windows-msvc, runner: windows-2022, ending: .exe }
          - { runtime: win-arm64, target: aarch64-pc-windows-msvc, runner: windows-11-arm, ending: .exe }
          - { runtime: osx-arm64, target: aarch64-apple-darwin, runner: macos-15 }
          - { runtime: osx-x64, target: x86_64-apple-darwin, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    env:
      CARGO_BUILD_TARGET: ${{ matrix.target }}
      RUSTFLAGS: ${{ startsWith(matrix.runtime, 'win-') && '-C target-feature=+crt-static' || '' }}
      BINARY: target/${{ matrix.target }}/release/dllmeta${{ matrix.ending }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - name: Install rustup, which the runners have and the container lacks
        if: matrix.container
        run: |
          curl --proto '=https' --fail --silent --show-error https://sh.rustup.rs | sh -s -- -y --default-toolchain none
          echo "$HOME/.cargo/bin" >>"$GITHUB_PATH"
      - name: Install a C compiler for musl
        if: contains(matrix.runtime, 'musl')
        run: |
          sudo apt-get update && sudo apt-get install --yes musl-tools
          echo "CC_${CARGO_BUILD_TARGET//-/_}=musl-gcc" >>"$GITHUB_ENV"
      - run: rustup toolchain install stable --profile minimal --target "$CARGO_BUILD_TARGET" --no-self-update
      - run: rustup default stable
      - run: cargo test --locked
      - if: ${{ !matrix.container }}
        run: cargo build --locked --release
      - if: matrix.container
        uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Build with profile-guided optimisation
        if: matrix.container
        run: rustup component add llvm-tools && scripts/build-profiled "$DOTNET_ROOT"
      - name: Check that glibc 2.35 is enough
        if: matrix.container
        run: test "$( (objdump -T "$BINARY" | grep -o 'GLIBC_[0-9.]*' && echo GLIBC_2.35) | sort -V | tail -n 1)" = GLIBC_2.35
      - name: Check that it starts on Alpine
        if: contains(matrix.runtime, 'musl')
        run: docker run --rm --volume "$PWD/$BINARY:/dllmeta:ro" alpine:3 /dllmeta --version
      - if: github.ref_type == 'tag'
        run: test "$("$BINARY" --version)" = "dllmeta ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runtime }}
          path: ${{ env.BINARY }}
          if-no-files-found: error

  pack:
    needs: build
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with:
          path: binaries
      - run: scripts/pack-release binaries dist
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: dist

  install:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, windows-2022, windows-11-arm, macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: packages
          path: dist
      - run: dotnet tool install dllmeta --tool-path tools --source dist && tools/dllmeta --version
      - run: dotnet tool exec dllmeta --yes --source dist -- --version
      - run: echo '{}' >package.json && npm install --save-optional ./dist/*.tgz && node_modules/.bin/dllmeta --version

  release:
    if: github.ref_type == 'tag'
    needs: install
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with:
          name: packages
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --verify-tag --notes-file CHANGELOG.md
        env:
          GH_TOKEN: ${{ github.token }}

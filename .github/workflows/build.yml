name: Build
on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

jobs:
  # Debian's own packages are the ones that the scripts are tried with.
  linux:
    runs-on: ubuntu-latest
    container: debian:13
    steps:
      - uses: actions/checkout@v4
      - run: ./run test && .ci/package
      - run: cpack --config build/CPackConfig.cmake -B downloads && rm -r downloads/_CPack_Packages
      - run: ./run windows && cp build/windows/gasket-* downloads
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/web Chromium Firefox WebKit
      - uses: actions/upload-artifact@v4
        with: { name: downloads-debian, path: downloads }
      - uses: actions/upload-pages-artifact@v3
        with: { path: build/web }

  # A program needs the glibc that it was built with, so this one is built on the oldest system that it is to run on.
  portable:
    runs-on: ubuntu-latest
    container: { image: "debian:12", options: --privileged } # the checks mount /proc in a Debian 13 of their own
    steps:
      - uses: actions/checkout@v4
      - run: .ci/portable
      - run: .ci/amd build/portable/gasket
      - run: ./run portable
      - uses: actions/upload-artifact@v4
        with: { name: downloads-portable, path: "build/gasket-*.tar.gz" }

  # The runner has no GPU, so Mesa's software renderer goes beside the program.
  windows:
    needs: linux
    runs-on: windows-latest
    defaults: { run: { shell: "msys2 {0}" } }
    steps:
      - uses: msys2/setup-msys2@v2
        with: { msystem: UCRT64, install: unzip, pacboy: "mesa:p" }
      - uses: actions/download-artifact@v4
        with: { name: downloads-debian }
      - run: unzip -q gasket-*-windows.zip && cp /ucrt64/bin/{opengl32,libgallium_wgl}.dll Gasket
      - run: GALLIUM_DRIVER=llvmpipe Gasket/gasket.com selftest

  # Homebrew's libraries run only on their own system and later, so the bundle is built on the oldest that GitHub has
  # for each processor.
  macos:
    strategy:
      matrix:
        include: [{ os: macos-14, processor: arm64 }, { os: macos-15-intel, processor: x86_64 }]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: ./run build && cmake --build build --target bundle
      - name: Put Homebrew's libraries inside the bundle, and sign it last
        run: |
          brew install dylibbundler
          dylibbundler -od -b -x build/Gasket.app/Contents/MacOS/gasket -d build/Gasket.app/Contents/libs
          mkdir -p downloads
          codesign --force --deep --sign - build/Gasket.app && codesign --verify --deep --strict build/Gasket.app
          ditto -c -k --keepParent build/Gasket.app downloads/gasket-macos-${{ matrix.processor }}.zip
      - run: build/Gasket.app/Contents/MacOS/gasket selftest
      - uses: actions/upload-artifact@v4
        with: { name: "downloads-macos-${{ matrix.processor }}", path: downloads }

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [linux, portable, windows, macos]
    runs-on: ubuntu-latest
    permissions: { contents: write }
    steps:
      - uses: actions/download-artifact@v4
        with: { pattern: "downloads-*", merge-multiple: true, path: downloads }
      - run: gh release create "$GITHUB_REF_NAME" downloads/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env: { GH_TOKEN: "${{ github.token }}" }

  pages:
    if: github.ref == 'refs/heads/main'
    needs: linux
    runs-on: ubuntu-latest
    permissions: { pages: write, id-token: write }
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4

name: Test and build
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: |
          python run.py setup
          python run.py test
          .venv/*/python packaging/build.py
          dist/hungarian-planner/hungarian-gui --self-test
      - uses: actions/upload-artifact@v4
        with:
          name: hungarian-planner-${{ runner.os }}
          path: dist/hungarian-planner-*

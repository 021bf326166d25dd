"""Tests of scripts/bench. They look at what it reports, never at how long anything takes."""

import contextlib
import io
import runpy
import tempfile
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path
from types import SimpleNamespace

bench = SimpleNamespace(**runpy.run_path(str(Path(__file__).with_name("bench"))))
WRITER = bench.Figures("a <b>", seconds=0.15, on_one_thread=2.0, floor=0.1, output_bytes=3 << 20, peak_bytes=40 << 20)
PRINTER = bench.Figures("uids", seconds=0.02, on_one_thread=0.03, floor=None, output_bytes=0, peak_bytes=1 << 20)


class Bench(unittest.TestCase):
    def test_floors_are_the_time_over_that_of_the_copy(self):
        rows = bench.command_table([WRITER, PRINTER]).splitlines()[2:]
        self.assertEqual(rows[0], "| `a <b>` | 150 ms | 3 MiB | 100 ms | 1.50 | 2.00 s | 40 MiB |")
        self.assertEqual(rows[1], "| `uids` | 20 ms |  |  |  | 30 ms | 1 MiB |")

    def test_bars_share_one_scale(self):
        shapes = ET.fromstring(bench.chart([WRITER, PRINTER]))
        bars = [shape.get("width") for shape in shapes if shape.tag.endswith("rect")][-3:]
        self.assertEqual(bars, ["24", "36", "480"])

    def test_a_reader_that_fails_has_refused_its_file(self):
        row = bench.reader_row("r", "w", [["echo", "name"], ["false"], ["false"]], rounds=1)
        self.assertEqual((row[3], row[5]), ("1", "2"))

    def test_every_command_runs_on_zoo(self):
        printed = io.StringIO()
        with tempfile.TemporaryDirectory() as scratch, contextlib.redirect_stdout(printed):
            bench.main([str(bench.ROOT / "test-assemblies/zoo"), "--rounds", "1", "--chart", f"{scratch}/chart.svg"])
            self.assertIn("mdc export", Path(scratch, "chart.svg").read_text())
        self.assertEqual(printed.getvalue().count("\n| `"), 8)

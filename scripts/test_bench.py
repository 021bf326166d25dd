"""Tests of scripts/bench. They look at what it reports, never at how long anything takes."""

import contextlib
import dataclasses
import io
import json
import re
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

    def test_a_tool_is_compared_by_its_time_over_ours(self):
        rows = bench.tool_table([WRITER, dataclasses.replace(PRINTER, beside=("docfx", 30.0))]).splitlines()[2:]
        self.assertEqual(rows, ["| `uids` | 20 ms | `docfx` | 30.00 s | 1,500.0 |"])

    def test_docfx_is_not_given_a_second_framework(self):
        with tempfile.TemporaryDirectory() as name:
            pack = Path(name)
            (pack / "System.Runtime.dll").touch()
            config = bench.docfx_on(Path("lib"), [pack, Path("other")], "mref").arguments(pack)[-1]
            references = json.loads(config.read_text())["metadata"][0]["references"]
        self.assertEqual([Path(entry["src"]).name for entry in references], ["other"])

    def test_a_run_that_fails_has_no_time(self):
        command = bench.Command("c", [], tool=bench.Tool("sh", lambda _: ["-c", "echo broken; exit 1"]))
        with self.assertRaisesRegex(SystemExit, "ended with 1:\nbroken"):
            bench.measure_tool(command, rounds=1)
        self.assertEqual(bench.measure_tool(dataclasses.replace(command, highest_code=1), rounds=1)[0], "sh")

    def test_a_tool_gets_its_variables(self):
        tool = bench.verify_command(Path("App.dll"), Path("/Hook.dll")).tool
        probe = bench.Tool("sh", lambda _: ["-c", 'test "$DOTNET_STARTUP_HOOKS" = /Hook.dll'], tool.variables)
        self.assertEqual(bench.measure_tool(bench.Command("c", [], tool=probe), rounds=1)[0], "sh")

    def test_each_edit_adds_another_class_to_a_copy(self):
        with tempfile.TemporaryDirectory() as original, tempfile.TemporaryDirectory() as scratch:
            for name, text in {"docfx.json": "{}", "A.csproj": "", "Small.cs": "", "Large.cs": "class A { }"}.items():
                Path(original, name).write_text(text)
            edited, unchanged = bench.project_commands(Path(original), None, Path(scratch))
            for command in (edited, unchanged, edited):
                command.edit()
            self.assertEqual(len(set(re.findall(r"Added\d+", Path(scratch, "project/Large.cs").read_text()))), 2)
            self.assertEqual(Path(original, "Large.cs").read_text(), "class A { }")

    def test_a_batch_is_ten_packs_however_few_are_given(self):
        packs = [bench.ROOT / "test-assemblies" / name for name in ("zoo", "il")]
        header, _, *rows = bench.batch_table(bench.TARGET / "release/dllmeta", packs, rounds=1).splitlines()
        self.assertTrue(header.startswith("| 10 packs | Loop | `--each` |"))
        self.assertEqual(len(rows), 4)
        self.assertRegex(rows[1], r"^\| `generate, unchanged` (\| [\d.]+ m?s ){2}\| [\d.]+ (\| \d+ MiB ){2}\|$")

    def test_another_build_is_timed_in_turns_and_its_bytes_are_compared(self):
        with tempfile.TemporaryDirectory() as scratch:
            log = Path(scratch, "log")

            def build(name, script):
                Path(scratch, name).write_text(f'#!/bin/sh\nprintf {name} >>"{log}"\nmkdir "$2"\n{script}\n')
                Path(scratch, name).chmod(0o755)
                return Path(scratch, name)

            ours, command = build("a", 'echo 1 >"$2/file"'), bench.Command("c", [])
            same = bench.comparison_row(ours, build("b", 'echo 1 >"$2/file"; touch "$2/.dllmeta.json"'), command, 3)
            self.assertEqual(log.read_text(), "ab" + "abbaab" + "ab")
            different = bench.comparison_row(ours, build("c", 'echo 2 >"$2/file"'), command, 1)
            lacking = bench.comparison_row(ours, build("d", "exit 2"), command, 1)
        self.assertEqual((same[-1], different[-1], lacking[2]), ("yes", "no", "not in that build"))

    def test_each_first_run_has_a_new_copy_and_server_and_leaves_nothing_running(self):
        with tempfile.TemporaryDirectory() as project, tempfile.TemporaryDirectory() as scratch:
            Path(project, "docfx.json").write_text("{}")
            log = Path(scratch, "log")
            is_free = f'test ! -e "{tempfile.gettempdir()}/$SharedCompilationId"'
            script = (
                f'{is_free} && mkdir "$0.built" || exit; sleep 100 & echo $SharedCompilationId $! >>{log}; sleep 0.1'
            )
            printed = bench.first_run_table({"one": ["sh", "-c", script]}, Path(project), rounds=2)
            names, processes = zip(*(line.split() for line in log.read_text().splitlines()), strict=True)
        self.assertRegex(printed, r"\| one (\| [\d.]+ m?s ){2}\| 1.00 \|$")
        self.assertEqual(len(set(names)), 2)
        # One that has ended may not have been reaped yet, and then has no command line.
        with contextlib.suppress(FileNotFoundError):
            self.assertEqual(Path(f"/proc/{processes[0]}/cmdline").read_text(), "")

    def test_a_loop_in_which_one_run_fails_has_no_time(self):
        packs = [Path("absent"), bench.ROOT / "test-assemblies/il"]
        with self.assertRaisesRegex(SystemExit, "(?s)^`sh -c .* ended with 3"):
            bench.batch_row(bench.TARGET / "release/dllmeta", ["generate"], packs, rounds=1)

    def test_a_site_is_built_and_served_from_a_copy(self):
        printed, zoo = io.StringIO(), str(bench.ROOT / "test-assemblies/zoo")
        with tempfile.TemporaryDirectory() as site, contextlib.redirect_stdout(printed):
            Path(site, "docfx.json").write_text('{"build": {"content": [{"files": ["*.md"]}]}}')
            Path(site, "index.md").write_text("# Home")
            bench.main([zoo, "--site", site, "--only=site docfx.json", "--rounds=1", "--tool-rounds=0"])
            self.assertEqual({file.name for file in Path(site).iterdir()}, {"docfx.json", "index.md"})
            self.assertEqual(Path(site, "index.md").read_text(), "# Home")
        self.assertIn("| `site docfx.json` |", printed.getvalue())
        self.assertEqual(len(re.findall(r"--serve` (?:\| [\d.]+ m?s ){2}\| [\d.]+% \|", printed.getvalue())), 2)

    def test_a_server_that_cannot_build_has_no_time(self):
        with tempfile.TemporaryDirectory() as site:
            Path(site, "docfx.json").write_text("{")
            with self.assertRaisesRegex(SystemExit, "cannot build: docfx.json"):
                bench.serve_row("s", [bench.TARGET / "release/dllmeta", "site"], Path(site, "index.md"), rounds=1)

    def test_every_command_runs_on_zoo(self):
        printed, zoo = io.StringIO(), str(bench.ROOT / "test-assemblies/zoo")
        with tempfile.TemporaryDirectory() as scratch, contextlib.redirect_stdout(printed):
            bench.main([zoo, "--versions", zoo, zoo, "--rounds=1", "--tool-rounds=0", f"--chart={scratch}/chart.svg"])
            self.assertIn("mdc export", Path(scratch, "chart.svg").read_text())
        self.assertEqual(printed.getvalue().count("\n| `"), 14)

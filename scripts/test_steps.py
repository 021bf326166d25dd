"""Tests of .ci/steps, on which it rests that a failure in any lane fails CI."""

import subprocess
import tempfile
import unittest
from pathlib import Path

STEPS = Path(__file__).resolve().parent.parent / ".ci/steps"


def run(script):
    """The exit code and the output. A step that was left running would keep the pipe on descriptor 3 open."""
    start = f'set -euo pipefail; scratch=$PWD; exec 3>&1; source "{STEPS}"; trap end_steps EXIT; mkfifo meet\n'
    with tempfile.TemporaryDirectory() as scratch:
        done = subprocess.run(
            ["bash", "-c", start + script], cwd=scratch, capture_output=True, text=True, timeout=120, check=False
        )
    return done.returncode, done.stdout


class Steps(unittest.TestCase):
    def test_lanes_run_at_once_and_their_output_does_not_mix(self):
        code, said = run("""
            a() { echo a1; echo >meet; echo a2 >&2; }; b() { echo b1; read -r <meet; echo b2; }
            one() { step a; }; two() { step b; }
            side_by_side one two; echo after""")
        self.assertEqual(code, 0)
        for name in "ab":
            self.assertRegex(said, rf"=== {name}\n{name}1\n{name}2\n=== {name}: ok after \d+ s\n")
        self.assertIn("after\n", said)

    def test_a_failure_within_a_step_ends_it_and_all_lanes(self):
        for order in ("one two", "two one"):
            code, said = run(f"""
                a() {{ read -r <meet; (exit 7); echo unreached; }}; b() {{ echo begun; echo >meet; sleep 600; }}
                one() {{ step a; step echo unreached; }}; two() {{ step b; }}
                side_by_side {order}; echo unreached""")
            self.assertEqual(code, 7)
            self.assertIn("=== a: FAILED with 7", said)
            self.assertIn("=== b\nbegun\n", said)
            self.assertNotIn("unreached", said)

    def test_a_lane_that_fails_at_once_or_last_is_noticed(self):
        self.assertEqual(run("side_by_side false true")[0], 1)
        self.assertEqual(run("late() { sleep 0.5; step false; }; side_by_side true late")[0], 1)

    def test_a_step_is_not_made_deaf_to_an_interrupt(self):
        self.assertEqual(run("lane() { step sh -c 'kill -INT $$'; }; side_by_side lane")[0], 130)

    def test_a_signal_ends_the_lanes(self):
        code, said = run("a() { kill $$; sleep 600; }; lane() { step a; }; side_by_side lane")
        self.assertEqual(code, -15)
        self.assertIn("stopped before its end", said)

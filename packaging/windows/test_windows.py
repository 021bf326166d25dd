"""Installs the packages for Windows under Wine, with the real .NET SDK and Node for Windows, and a stand-in for the binary."""

import os
import pty
import re
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = Path(os.environ["WINDOWS_PROGRAMS"])
STAND_IN = Path(os.environ["STAND_IN"])
DOTNET = (PROGRAMS / "dotnet/dotnet.exe",)
NODE = (PROGRAMS / "node.exe",)
NPM = (*NODE, PROGRAMS / "node_modules/npm/bin/npm-cli.js")
AWKWARD = ("find", "List<T>", "a&b|c^d", "%PATH%", 'say "so"', "", "folder name\\", "é→")
# A process of Linux keeps only the last byte of STATUS_CONTROL_C_EXIT.
INTERRUPTED = 0xC000013A & 0xFF


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


def bracketed(arguments):
    return "".join(f"[{argument}]" for argument in arguments) + "\n"


class UnderWine(unittest.TestCase):
    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="dllmeta é ")))
        self.environment = os.environ | {
            "WINEPATH": windows_path(PROGRAMS),
            "DOTNET_ROOT": windows_path(PROGRAMS / "dotnet"),
            "DOTNET_CLI_HOME": windows_path(self.root / "home"),
            "NUGET_PACKAGES": windows_path(self.root / "100% cache %OS%"),
            "npm_config_cache": windows_path(self.root / "npm-cache"),
            "npm_config_offline": "true",
        }

    def pack(self, script, *builds):
        subprocess.run([ROOT / "scripts" / script, self.root / "packed", *builds], check=True, capture_output=True)

    def start(self, *command, status=0, text=""):
        # Node cannot use a pipe of Linux for a standard stream, so all three are files.
        streams = [
            self.enterContext(tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace")) for _ in range(3)
        ]
        streams[0].write(text)
        streams[0].seek(0)
        redirections = dict(zip(("stdin", "stdout", "stderr"), streams, strict=True))
        run = subprocess.run(["wine", *command], cwd=self.root, env=self.environment, timeout=300, **redirections)
        for stream in streams:
            stream.seek(0)
        output, errors = streams[1].read(), streams[2].read()
        self.assertEqual(run.returncode, status, output + errors)
        return output, errors

    def assert_passes_through(self, *command):
        self.assertEqual(self.start(*command, *AWKWARD), (bracketed(AWKWARD), ""))
        self.assertEqual(self.start(*command, "fail", status=3, text="given\n"), ("[fail]\n", "given\n"))

    def assert_clears_up_on_ctrl_c(self, *command):
        terminal, end = pty.openpty()
        self.addCleanup(os.close, terminal)
        # `setsid` makes the terminal that of the command, and Wine makes a console of it.
        session = ["setsid", "--ctty", "--wait", "wine", *command, "wait"]
        run = subprocess.Popen(session, cwd=self.root, env=self.environment, stdin=end, stdout=end, stderr=end)
        self.addCleanup(os.close, end)
        self.addCleanup(run.kill)
        self.read_until(terminal, b"waiting", 60)
        os.write(terminal, b"\x03")
        self.read_until(terminal, b"cleared", 20)
        self.assertEqual(run.wait(60), INTERRUPTED)

    def read_until(self, terminal, word, seconds):
        shown = b""
        while word not in re.sub(rb"\x1b\[[?\d;]*\w", b"", shown):
            self.assertTrue(select.select([terminal], [], [], seconds)[0], f"{word} is not in {shown}")
            shown += os.read(terminal, 4096)


class Dotnet(UnderWine):
    def setUp(self):
        super().setUp()
        self.pack("pack-nuget", f"win-x64={STAND_IN}")
        sources = '<packageSources><clear /><add key="packed" value="packed" /></packageSources>'
        (self.root / "NuGet.Config").write_text(f"<configuration>{sources}</configuration>")

    def test_the_tool_is_the_native_binary(self):
        self.start(*DOTNET, "tool", "install", "dllmeta", "--tool-path", "tools")
        self.assertEqual([path.name for path in self.root.glob("tools/dllmeta*")], ["dllmeta.exe"])
        self.assertEqual((self.root / "tools/dllmeta.exe").read_bytes(), STAND_IN.read_bytes())
        self.start(*DOTNET, "tool", "uninstall", "dllmeta", "--tool-path", "tools")
        self.assertEqual(list(self.root.glob("tools/dllmeta*")), [])

    def test_dnx_reaches_the_binary_through_the_launcher(self):
        dnx = (*DOTNET, "dnx", "dllmeta", "--yes", "--")
        self.start(*dnx)
        self.assert_passes_through(*dnx)
        self.assert_clears_up_on_ctrl_c(*dnx)

    def test_the_msbuild_package_runs_from_a_folder_with_percent_signs(self):
        properties = '<TargetFramework>net10.0</TargetFramework><DllmetaCommand>find "List&lt;T>"</DllmetaCommand>'
        reference = '<PackageReference Include="dllmeta.MSBuild" Version="*" />'
        (self.root / "Park").mkdir()
        (self.root / "Park/Park.csproj").write_text(
            f'<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>{properties}</PropertyGroup>'
            f"<ItemGroup>{reference}</ItemGroup></Project>"
        )
        said, _ = self.start(*DOTNET, "build", "Park", "--disable-build-servers", "--tl:off")
        self.assertIn(
            bracketed(("--message-format", "msbuild", "find", "List<T>", "@obj/Debug/net10.0/dllmeta.rsp")), said
        )


class Npm(UnderWine):
    def setUp(self):
        super().setUp()
        self.pack("pack-npm", f"win32-x64={STAND_IN}", f"win32-arm64={ROOT / 'LICENSE-MIT'}")
        (self.root / "package.json").write_text("{}")
        tarballs = [f"./packed/{path.name}" for path in self.root.glob("packed/*")]
        self.start(*NPM, "install", "--save-optional", "--no-audit", *tarballs)

    def test_the_launcher_passes_all_on_and_lets_the_binary_clear_up(self):
        launcher = (*NODE, "node_modules/dllmeta/bin/dllmeta.js")
        self.assert_passes_through(*launcher)
        self.assert_clears_up_on_ctrl_c(*launcher)

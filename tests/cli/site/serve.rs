//! `--serve`. Each test waits for what has to happen, and none says how soon.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use regex::Regex;
use serde_json::Value;

use super::{assert_has, docset, docset_of_zoo};
use crate::support::Scratch;

/// Long enough for a machine that is very busy. It only keeps a test that fails from hanging.
const PATIENCE: Duration = Duration::from_secs(180);

/// A running server, which ends with this.
struct Served {
    child: Child,
    /// Apart from the site, to which a file that grows would be a change.
    logs: Scratch,
    host: String,
}

struct Reply {
    status: u16,
    head: String,
    body: String,
}

impl Served {
    fn start(scratch: &Scratch, arguments: &[&str]) -> Self {
        let logs = Scratch::new();
        let [stdout, stderr] = ["stdout", "stderr"].map(|name| File::create(logs.path(name)).unwrap());
        let mut command = Command::new(env!("CARGO_BIN_EXE_dllmeta"));
        command.args(["site", "--serve", "--port", "0"]).args(arguments).current_dir(scratch.path(""));
        let mut served =
            Self { child: command.stdout(stdout).stderr(stderr).spawn().unwrap(), logs, host: String::new() };
        let address = Regex::new(r"http://(127\.0\.0\.1:\d+)/").unwrap();
        served.wait_for("its address", || address.is_match(&served.logs.read("stdout")));
        served.host = address.captures(&served.logs.read("stdout")).unwrap()[1].to_owned();
        served
    }

    /// `line` is the method and the path, and each of `headers` ends its line.
    fn ask(&self, line: &str, headers: &str) -> Reply {
        let (mut stream, mut reply) = (TcpStream::connect(&self.host).unwrap(), String::new());
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        write!(stream, "{line} HTTP/1.1\r\nConnection: close\r\n{headers}\r\n").unwrap();
        stream.read_to_string(&mut reply).unwrap();
        let (head, body) = reply.split_once("\r\n\r\n").unwrap();
        Reply { status: head[9..12].parse().unwrap(), head: head.to_owned(), body: body.to_owned() }
    }

    fn get(&self, path: &str) -> Reply {
        self.ask(&format!("GET {path}"), &format!("Host: {}\r\n", self.host))
    }

    /// What an open page is told once there is something newer than `known`.
    fn news_after(&self, known: &Value) -> Value {
        let path = format!("/.dllmeta/changes?after={}", known["id"].as_str().unwrap_or_default());
        serde_json::from_str(&self.get(&path).body).unwrap()
    }

    fn said(&self) -> String {
        self.logs.read("stderr")
    }

    #[track_caller]
    fn wait_for(&self, what: &str, has_come: impl Fn() -> bool) {
        let started = Instant::now();
        while !has_come() {
            assert!(started.elapsed() < PATIENCE, "there is no sign of {what}: {}", self.said());
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    #[track_caller]
    fn wait_until_shown(&self, path: &str, text: &str) {
        self.wait_for(text, || self.get(path).body.contains(text));
    }

    #[track_caller]
    fn wait_until_said(&self, text: &str) {
        self.wait_for(text, || self.said().contains(text));
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

#[test]
fn addresses_lead_where_a_host_would_lead_them_and_nothing_is_written() {
    let scratch = docset(&[
        ("index.md", "# Home"),
        ("night shift/index.md", "# Night"),
        ("night shift/見回り.md", "# Rounds"),
        ("images/Map.SVG", "<svg/>"),
    ]);
    let (before, served) = (scratch.tree(""), Served::start(&scratch, &[]));
    let home = served.get("/?from=mail");
    assert_has(&home.head, &["200 OK", "Content-Type: text/html; charset=utf-8", "Cache-Control: no-store"]);
    assert_has(&home.body, &["Home</h1>", "<script src=\"/.dllmeta/reload.js\""]);
    assert_has(&served.get("/night%20shift/").body, &["Night</h1>"]);
    assert_has(&served.get("/night%20shift?a=b").head, &["302", "Location: /night%20shift/?a=b"]);
    for ending in [".html", ""] {
        assert_has(&served.get(&format!("/night%20shift/%E8%A6%8B%E5%9B%9E%E3%82%8A{ending}")).body, &["Rounds</h1>"]);
    }
    let types = [("/images/Map.SVG", "image/svg+xml"), ("/.dllmeta/reload.js", "text/javascript")];
    types.iter().for_each(|(path, content_type)| assert_has(&served.get(path).head, &["200 OK", content_type]));

    for path in ["/gone.html", "/images/", "/docfx.json", "/../docfx.json", "/%2e%2e/docfx.json", "/%ff", "//"] {
        let missing = served.get(path);
        assert_eq!(missing.status, 404, "{path}");
        assert_has(&missing.body, &["Page not found", "reload.js"]);
    }
    assert_eq!(scratch.tree(""), before);
    assert_eq!(scratch.path("").read_dir().unwrap().count(), 4, "nothing hidden was written either");
}

#[test]
fn only_this_machines_names_and_only_reading_are_answered() {
    let scratch = docset(&[("index.md", "# Home"), ("images/walk.mp4", "0123456789")]);
    let served = Served::start(&scratch, &[]);
    let foreign = served.ask("GET /", "Host: zoo.example\r\n");
    assert!(foreign.status == 403 && !foreign.body.contains("Home"));
    assert_has(&served.ask("DELETE /", "Host: localhost\r\n").head, &["405", "Allow: GET, HEAD"]);

    let head = served.ask("HEAD /images/walk.mp4", "Host: localhost:1\r\n");
    assert_has(&head.head, &["200 OK", "Content-Length: 10", "video/mp4", "Accept-Ranges: bytes"]);
    assert_eq!(head.body, "");
    let range = |range| served.ask("GET /images/walk.mp4", &format!("Host: localhost\r\nRange: bytes={range}\r\n"));
    assert_has(&range("2-4").head, &["206", "Content-Range: bytes 2-4/10"]);
    assert_eq!((&*range("2-4").body, range("10-").status), ("234", 416));
}

#[test]
fn an_edit_a_new_article_and_a_removed_one_all_show_and_an_open_page_is_told() {
    let scratch = docset(&[("index.md", "# Home\n\n[!INCLUDE [hour](hour.txt)]"), ("hour.txt", "At dawn")]);
    let served = Served::start(&scratch, &[]);
    let first = served.news_after(&Value::Null);
    assert_has(&served.get("/").body, &["At dawn", &format!("data-site={}", first["site"])]);

    scratch.write("hour.txt", "At dusk");
    served.wait_until_shown("/", "At dusk");
    assert_ne!(served.news_after(&first)["site"], first["site"]);
    scratch.write("new/otters.md", "# Otters");
    served.wait_until_shown("/new/otters.html", "Otters</h1>");
    fs::remove_dir_all(scratch.path("new")).unwrap();
    served.wait_for("its removal", || served.get("/new/otters.html").status == 404);
}

#[test]
fn the_last_of_many_quick_edits_is_never_missed() {
    let scratch = docset_of_zoo("", &[("index.md", "# Home")]);
    let served = Served::start(&scratch, &[]);
    for number in 100..160 {
        scratch.write("index.md", format!("# Edit {number}"));
        std::thread::sleep(Duration::from_millis(number % 17));
    }
    served.wait_until_shown("/", "Edit 159");
}

#[test]
fn a_half_written_assembly_heals_and_a_new_comment_shows() {
    let scratch = docset_of_zoo("", &[("index.md", "# Home")]);
    let (served, assembly) = (Served::start(&scratch, &[]), fs::read(scratch.path("lib/Zoo.dll")).unwrap());
    served.wait_until_said("Built ");
    scratch.write("lib/Zoo.dll", &assembly[..3000]);
    served.wait_until_said("Zoo.dll is truncated");
    assert_eq!(served.get("/api/Zoo.Animals.Cat.html").status, 200);
    scratch.write("lib/Zoo.dll", &assembly);
    scratch.write("lib/Zoo.xml", scratch.read("lib/Zoo.xml").replace("<summary>", "<summary>Quokka. "));
    served.wait_until_shown("/api/Zoo.Animals.Animal.html", "Quokka");
}

#[test]
fn a_mistake_is_told_once_while_the_last_good_site_stays() {
    let scratch = docset(&[("index.md", "# Home"), ("toc.yml", "- name: Start\n  href: index.md")]);
    let served = Served::start(&scratch, &[]);
    let good = served.news_after(&Value::Null);
    let config = scratch.read("docfx.json");
    scratch.write("broken", "{ \"build\": ");
    fs::rename(scratch.path("broken"), scratch.path("docfx.json")).unwrap();
    served.wait_until_said("error: docfx.json:1");
    let bad = served.news_after(&good);
    assert!(bad["site"] == good["site"] && bad["problem"].as_str().unwrap().starts_with("docfx.json:1"), "{bad}");
    // Each visit makes it try again.
    (0..3).for_each(|_| assert_has(&served.get("/").body, &["Home</h1>"]));

    scratch.write("index.md", "# Mended");
    scratch.write("docfx.json", config);
    served.wait_until_shown("/", "Mended");
    assert_eq!(served.news_after(&bad)["problem"], Value::Null);
    assert_eq!(served.said().matches("error:").count(), 1, "{}", served.said());
}

#[test]
fn a_server_whose_first_build_fails_shows_why_and_goes_on() {
    let scratch = docset(&[("index.md", "# Home")]);
    let config = scratch.read("docfx.json");
    scratch.write("docfx.json", "{");
    let served = Served::start(&scratch, &[]);
    let page = served.get("/");
    assert!(page.status == 503 && page.body.contains("reload.js"));
    assert_has(served.news_after(&Value::Null)["problem"].as_str().unwrap(), &["docfx.json:1"]);
    scratch.write("docfx.json", config);
    served.wait_until_said("Built ");
    assert_has(&served.get("/").body, &["Home</h1>"]);
}

#[test]
fn only_new_warnings_are_printed() {
    let scratch = docset(&[("index.md", "# Home\n\n[a](first.md)"), ("other.md", "# Other")]);
    let served = Served::start(&scratch, &[]);
    served.wait_until_said("first.md");
    scratch.write("other.md", "# Other\n\n[b](second.md)");
    served.wait_until_said("second.md");
    assert_eq!(served.said().matches("index.md:3").count(), 1, "{}", served.said());
}

#[test]
fn an_input_that_is_passed_over_is_a_problem_too() {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "lib");
    scratch.write("Cut.dll", &fs::read(scratch.path("lib/Zoo.dll")).unwrap()[..3000]);
    let served = Served::start(&scratch, &["lib", "Cut.dll", "--keep-going"]);
    assert_eq!(served.get("/api/Zoo.Animals.Cat.html").status, 200);
    assert_has(served.news_after(&Value::Null)["problem"].as_str().unwrap(), &["Cut.dll"]);
}

#[test]
fn a_port_that_is_taken_and_options_for_writing_are_refused() {
    let scratch = docset(&[("index.md", "# Home")]);
    let served = Served::start(&scratch, &[]);
    let port = served.host.rsplit(':').next().unwrap();
    assert_has(&scratch.run_expecting(1, &["site", "--serve", "--port", port]).stderr, &["cannot listen", "--port"]);
    for arguments in [&["--port", "1"][..], &["--serve", "--check"], &["--serve", "-o", "out"]] {
        scratch.run_expecting(2, &[&["site"], arguments].concat());
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_ends_it_without_a_message() {
    use std::os::unix::process::ExitStatusExt;

    let scratch = docset(&[("index.md", "# Home")]);
    let mut served = Served::start(&scratch, &["--quiet"]);
    assert_eq!(served.get("/").status, 200);
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", served.child.id())]).status().unwrap().success());
    assert_eq!((served.child.wait().unwrap().signal(), &*served.said()), (Some(2), ""));
}

#[test]
#[ignore = "needs the .NET SDK"]
fn with_dotnet_a_project_that_never_compiled_is_watched_and_an_edit_during_its_build_shows() {
    // The target saves the file again just after the compiler has read it.
    let project = r#"<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        <Target Name="Edit" AfterTargets="CoreCompile" Condition="Exists('late.txt')">
        <WriteLinesToFile File="A.cs" Lines="@(Late)" Overwrite="true" /><Delete Files="late.txt" /></Target>
        <ItemGroup><Late Include="namespace N { public class Late { } }" /></ItemGroup></Project>"#;
    let scratch = Scratch::new();
    scratch.write("A.csproj", project);
    scratch.write("A.cs", "namespace N { public class Early : Missing { } }");
    let served = Served::start(&scratch, &["A.csproj"]);
    served.wait_until_said("does not compile");
    scratch.write("late.txt", "");
    scratch.write("A.cs", "namespace N { public class Early { } }");
    served.wait_until_said("Built ");
    served.wait_until_shown("/api/N.html", "N.Late.html");
}

#[test]
fn every_framework_and_earlier_version_is_watched() {
    let (scratch, lib) = (Scratch::new(), |types| crate::frameworks::assembly("Lib", types));
    for file in ["new/lib/net10.0/Lib.dll", "new/lib/net48/Lib.dll", "old/Lib.dll"] {
        scratch.write(file, lib("N.Boat Row"));
    }
    let served = Served::start(&scratch, &["new", "--history", "old"]);
    served.wait_until_shown("/api/changes.html", "No type or member has changed");
    scratch.write("new/lib/net48/Lib.dll", lib("N.Boat Row Paddle"));
    served.wait_until_shown("/api/N.Boat.html", ".NET Framework 4.8 only");
    scratch.write("old/Lib.dll", lib("N.Boat Row Sink"));
    served.wait_until_shown("/api/changes.html", "N.Boat.Sink()");
}

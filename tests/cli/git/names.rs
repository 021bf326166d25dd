//! What REF and PATH mean, and the commands that take them.

use super::{Desk, everything_in, finish, mark_of, pets};

#[test]
fn any_name_of_a_commit_gives_its_files_and_the_repository_stays_as_it_was() {
    let desk = Desk::with_history();
    desk.git("branch older v1.0");
    desk.git("add --all");
    let (before, short) = (everything_in(&desk.path("repo")), desk.git("rev-parse --short HEAD~1"));
    for revision in ["v1.0", "HEAD~1", "main^", "older", "refs/tags/v1.0", "v*", "main@{1}", &short] {
        assert_eq!(desk.mark(&format!("git:{revision}:lib/Pets.dll")), "One", "{revision}");
    }
    assert_eq!(desk.mark("git:HEAD:lib"), "Two");
    assert_eq!(desk.checkouts().len(), 2);
    assert_eq!(everything_in(&desk.path("repo")), before);
}

#[test]
fn a_path_starts_at_the_current_folder_or_with_a_slash_at_the_root() {
    let mut desk = Desk::with_history();
    desk.enter("repo/lib");
    for path in ["Pets.dll", ".", "../lib/Pets.dll", "/lib", "*.dll", "/**/P*.dll"] {
        assert_eq!(desk.mark(&format!("git:v1.0:{path}")), "One", "{path}");
    }
    desk.says(
        3,
        "uids git:v1.0:lib/Pets.dll",
        &["git:v1.0:lib/Pets.dll does not exist", "it is git:v1.0:/lib/Pets.dll"],
    );
    desk.says(
        3,
        "uids git:v1.0:/old/Pets.dll",
        &["git:v1.0:/old/Pets.dll does not", "as it was then: git:v1.0:Pets.dll"],
    );
    assert_eq!(desk.mark(&format!("git:v1.0:{}", desk.path("repo/lib").display())), "One");
    desk.says(3, "uids git:v1.0:*.exe", &["git:v1.0:*.exe matches no file"]);
    for path in ["../..", "/../x", "/.git/config"] {
        desk.says(2, &format!("uids git:v1.0:{path}"), &["leads out of the repository's files"]);
    }
}

#[test]
fn an_unknown_ref_gets_near_names() {
    let desk = Desk::with_history();
    desk.says(3, "uids git:v1.O:lib", &["v1.O is no commit, tag or branch", "did you mean v1.0?"]);
    desk.says(3, "uids git:1.0:lib", &["did you mean v1.0?"]);
    desk.says(3, "uids git:mian~1:lib", &["did you mean main?"]);
    desk.says(3, "uids git:HEAD~9:lib", &["HEAD exists, but that leads to no commit"]);
    desk.says(3, "uids git:v1.0..main:lib", &["is no commit"]);
    desk.says(3, "uids git:elsewhere:lib", &["git fetch --tags origin"]);
}

#[test]
fn a_ref_is_never_an_option() {
    let desk = Desk::with_history();
    for revision in ["--output=written", "-h", "^HEAD"] {
        desk.says(2, &format!("uids git:{revision}:lib"), &["has no valid REF"]);
    }
    desk.says(2, "uids git::lib", &["names no commit"]);
    desk.says(2, "uids git:HEAD:", &["has an empty PATH"]);
    assert!(!desk.path("repo/written").exists() && !desk.path("cache").exists());
}

#[test]
fn without_git_or_a_repository_the_error_says_which() {
    let mut desk = Desk::with_history();
    let said = finish(1, desk.dllmeta("uids git:HEAD:lib").env("PATH", desk.path("nowhere"))).stderr;
    assert!(said.contains("git:HEAD:lib needs git, and there is none on the PATH"), "{said}");
    desk.enter("");
    desk.says(3, "uids git:HEAD:lib", &["git:HEAD:lib needs a git repository"]);
}

#[test]
fn the_variables_of_a_hook_change_nothing() {
    let mut desk = Desk::with_history();
    let before = everything_in(&desk.path("repo"));
    desk.enter("repo/lib");
    for (folder, revision, mark) in [(desk.path("repo/.git"), "v1.0", "One"), (".git".into(), "HEAD", "Two")] {
        let mut command = desk.dllmeta(&format!("uids git:{revision}:Pets.dll"));
        assert_eq!(mark_of(command.env("GIT_INDEX_FILE", folder.join("index")).env("GIT_DIR", folder)), mark);
    }
    desk.enter("");
    assert_eq!(mark_of(desk.dllmeta("uids git:v1.0:lib").env("GIT_DIR", "repo/.git")), "One");
    assert_eq!(everything_in(&desk.path("repo")), before);
}

#[test]
fn an_output_follows_a_branch_that_moves_and_is_skipped_while_that_stays() {
    for revision in ["HEAD", "main", "@"] {
        let desk = Desk::with_history();
        let line = format!("generate git:{revision}:lib -o ../out");
        let has = |mark: &str| desk.read("out/N/metadata.json").contains(mark);
        desk.says(0, &line, &[]);
        assert!(has("Two"));
        if revision != "@" {
            finish(0, desk.dllmeta(&line).env("PATH", desk.path("nowhere")));
        }
        desk.commit("lib/Pets.dll", pets("Three"));
        desk.git("pack-refs --all");
        desk.says(0, &line, &[]);
        assert!(has("Three"));
        desk.git("reset --hard v1.0");
        desk.says(0, &line, &[]);
        assert!(has("One"));
    }
}

#[test]
fn every_command_takes_a_commit() {
    let desk = Desk::with_history();
    let printed = |code, line| finish(code, &mut desk.dllmeta(line)).stdout;
    assert!(printed(1, "diff git:v1.0:lib git:HEAD:lib").contains("One() was removed"));
    assert!(printed(0, "find One git:v1.0:lib").contains("N.Pets.One"));
    assert!(printed(0, "api git:v1.0:lib").contains("One()"));
    let info = printed(0, "info git:v1.0:lib");
    assert!(info.contains("Pets") && !info.contains("git-1"), "{info}");
    assert!(printed(0, "xref map git:v1.0:lib -o -").contains("N.Pets.One"));
    assert!(printed(1, "verify git:v1.0:lib").contains("Pets 1.0.0.0 needs Absent"));
    desk.says(3, "docfx lib --ref-dir git:v1.0:refs", &["git:v1.0:refs does not exist"]);
    desk.says(0, "docfx lib --ref-dir git:v1.0:lib -o ../api", &[]);
    desk.says(0, "site git:v1.0:lib -o ../site", &[]);
    assert!(desk.read("site/api/N.Pets.html").contains("One"));
    desk.says(2, "docfx git:v1.0:docfx.json", &["read from the work tree"]);
}

#[test]
fn a_batch_names_each_commit_apart() {
    let desk = Desk::with_history();
    desk.says(0, "generate --each git:v1.0:lib git:main:lib/*.dll -o ../out", &[]);
    assert_eq!(Vec::from_iter(desk.tree("out").keys()), ["Pets.main/N/metadata.json", "lib.v1.0/N/metadata.json"]);
    assert!(desk.read("out/lib.v1.0/N/metadata.json").contains("One"));
}

#[test]
fn a_message_names_the_commit_and_not_the_cache() {
    let desk = Desk::new();
    desk.commit("bin/Empty.dll", "");
    assert_eq!(desk.says(1, "uids git:HEAD:bin/Empty.dll", &[]), "error: git:HEAD:bin/Empty.dll is empty\n");
    let said = finish(2, desk.dllmeta("uids git:main:.").env("DLLMETA_CACHE", "cache")).stderr;
    assert!(said.contains("found in git:main:.\n") && !said.contains("git-1"), "{said}");
    assert_eq!(desk.git("status --porcelain"), "");
}

#[test]
fn a_named_folder_means_its_one_project_where_versions_are_compared_or_shown() {
    let desk = Desk::with_history();
    let says = |code, line: &str, words: &str| {
        let mut command = desk.dllmeta(line);
        let said = finish(code, command.env("DOTNET_ROOT", desk.path("sdk")).env("PATH", desk.path("nowhere"))).stderr;
        assert!(said.contains(words), "{line}: {said}");
    };
    for name in ["one/A.csproj", "two/A.csproj", "two/B.csproj", "lib/A.csproj", "package/A.csproj"] {
        desk.write(&format!("repo/{name}"), "<Project />");
    }
    desk.write("repo/one/lib/Vendored.dll", pets("Vendored"));
    desk.write("repo/packed/A.csproj", "<Project />");
    for folder in ["package", "packed"] {
        desk.write(&format!("repo/{folder}/A.nuspec"), "<package><metadata><id>A</id></metadata></package>");
    }
    desk.write("repo/package/lib/net10.0/Pets.dll", pets("Uncommitted"));
    for line in ["diff lib one", "diff lib packed", "api one", "diff lib lib --used-by one", "site one -o ../site"] {
        says(1, line, "need the .NET SDK");
    }
    for line in ["uids packed", "diff lib two", "diff lib packe*", "site --each packe* -o ../site"] {
        says(2, line, "to have it built, name");
    }
    says(0, "diff lib package", "");
}

#[test]
fn without_a_path_a_commit_needs_one_solution_or_project_here() {
    let desk = Desk::with_history();
    desk.write("repo/A.csproj", "<Project />");
    desk.commit("B.csproj", "<Project />");
    desk.says(2, "uids git:v1.0", &["git:v1.0 has no PATH, and at that commit this folder has no solution or project"]);
    desk.says(2, "uids git:HEAD", &["name one of git:HEAD:A.csproj, git:HEAD:B.csproj"]);
}

#[test]
fn the_site_of_a_commit_has_the_articles_and_the_settings_of_then() {
    let desk = Desk::with_history();
    desk.commit("README.md", "# Early");
    desk.git("tag plain");
    let config = r#"{"metadata": [{"src": [{"src": "..", "files": ["lib/*.dll"]}], "dest": "api"}],
        "build": {"content": [{"files": ["*.md", "api/*.yml"]}], "output": "public"}}"#;
    desk.write("repo/docs/docfx.json", config);
    desk.commit("docs/index.md", "# Later");
    desk.git("tag configured");
    desk.git("rm -r docs README.md lib");
    desk.says(0, "site --each git:plain git:configured", &[]);
    assert!(desk.read("repo/_site/repo.plain/index.html").contains("<title>Early | repo</title>"));
    assert!(desk.read("repo/_site/repo.configured/index.html").contains("Later"));
    assert!(desk.read("repo/_site/repo.configured/api/N.Pets.html").contains("Uncommitted"));
}

#[test]
fn in_a_history_a_pattern_is_each_such_tag_that_has_the_path() {
    let mut desk = Desk::new();
    let line = "find Pets.New lib --json --history git:v*:lib";
    desk.commit("README.md", "");
    desk.write("repo/lib/Pets.dll", super::pets("New"));
    desk.says(0, line, &["no tag v* exists, so there is no history yet"]);
    desk.git("tag v0.1");
    for (tag, mark) in [("v1.9", "Old"), ("v1.10", "New")] {
        desk.commit("lib/Pets.dll", super::pets(mark));
        desk.git(&format!("tag {tag}"));
    }
    let run = super::finish(0, &mut desk.dllmeta(line));
    assert!(run.stdout.contains(r#""since": "v1.10""#), "{}", run.stdout);
    assert!(run.stderr.contains("git:v0.1:lib") && run.stderr.contains("no version of it"), "{}", run.stderr);
    desk.enter_clone("--depth=1");
    desk.says(3, line, &["this shallow clone may lack some of the tags v*", "git fetch --unshallow"]);
}

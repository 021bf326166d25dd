//! The checkouts: what they hold, when they are made again, and when they go.

use std::fs::{self, File};
use std::time::{Duration, SystemTime};

use super::{Desk, everything_in, pets};

#[test]
fn a_checkout_is_kept_with_what_was_built_in_it_unless_it_is_damaged() {
    let desk = Desk::with_history();
    desk.mark("git:v1.0:lib");
    let folder = desk.checkouts().remove(0);
    let (dll, built) = (folder.join(".tree/repo/lib/Pets.dll"), folder.join(".tree/repo/obj"));
    let list = folder.join("checkout.json");
    let damages: [(&dyn Fn() -> std::io::Result<()>, bool); 6] = [
        (&|| Ok(()), true),
        (&|| fs::remove_file(&dll), false),
        (&|| fs::write(&dll, [pets("Bad"), vec![0]].concat()), false),
        (&|| fs::remove_file(&list), false),
        (&|| fs::write(&list, "{\"version\": 1, \"fi"), false),
        (&|| fs::write(&list, r#"{"version": 2, "root": ".tree/repo", "files": {}, "gaps": []}"#), false),
    ];
    for (damage, is_kept) in damages {
        fs::write(&built, "").unwrap();
        damage().unwrap();
        assert_eq!(desk.mark("git:v1.0:lib"), "One");
        assert_eq!((built.exists(), desk.checkouts()), (is_kept, vec![folder.clone()]));
    }
}

#[test]
fn runs_at_the_same_time_share_one_checkout() {
    let desk = Desk::with_history();
    std::thread::scope(|scope| (0..6).for_each(|_| _ = scope.spawn(|| assert_eq!(desk.mark("git:v1.0:lib"), "One"))));
    assert_eq!(desk.checkouts().len(), 1);
}

#[test]
fn old_checkouts_and_those_past_the_number_go_but_none_that_may_be_in_use() {
    for (minutes, left) in [(2, 40), (120, 31), (31 * 24 * 60, 0)] {
        let desk = Desk::with_history();
        for number in 0..40 {
            desk.write(&format!("cache/git-1/{number:016}/checkout.json"), "");
            let lock = File::create(desk.path(&format!("cache/git-1/{number:016}.lock"))).unwrap();
            lock.set_modified(SystemTime::now() - Duration::from_secs(minutes * 60 + number)).unwrap();
        }
        desk.mark("git:v1.0:lib");
        assert_eq!(desk.checkouts().len(), left + 1);
        assert_eq!(desk.path(&format!("cache/git-1/{:016}", 0)).exists(), left > 0);
    }
}

#[test]
fn attributes_drop_no_file_and_lines_end_as_in_the_work_tree() {
    let desk = Desk::new();
    desk.write("repo/.gitattributes", "lib export-ignore\n*.dll export-ignore\n");
    desk.write("repo/A.cs", "a\nb\n");
    desk.commit("lib/Pets.dll", pets("Kept"));
    desk.git("config core.autocrlf true");
    desk.git("sparse-checkout set elsewhere");
    assert_eq!(desk.mark("git:HEAD:lib"), "Kept");
    assert_eq!(fs::read_to_string(desk.checkouts()[0].join(".tree/repo/A.cs")).unwrap(), "a\r\nb\r\n");
}

#[test]
fn a_token_in_the_remote_stays_out_of_the_cache() {
    let desk = Desk::with_history();
    desk.git("remote add origin https://user:hunter2@git.example/a/b.git");
    desk.mark("git:v1.0:lib");
    let all = Vec::from_iter(everything_in(&desk.path("cache")).into_values()).concat();
    let all = String::from_utf8_lossy(&all);
    assert!(all.contains("https://git.example/a/b.git") && !all.contains("hunter2"));
}

#[test]
fn a_folder_of_packages_that_the_commit_lacks_is_that_of_the_work_tree() {
    let desk = Desk::new();
    let sources = ["kept", "empty", "../beside", "https://feed.example/index.json"];
    let settings = |sources: [&str; 4]| {
        let lines = sources.map(|source| format!(r#"<add key="k" value="{source}"/>"#)).concat();
        format!("\u{feff}<configuration><packageSources>{lines}</packageSources></configuration>")
    };
    desk.write("repo/NuGet.Config", settings(sources));
    desk.write("repo/kept/A.1.0.0.nupkg", "");
    desk.write("repo/empty/.gitkeep", "");
    desk.commit("lib/Pets.dll", pets("One"));
    desk.mark("git:HEAD:lib");
    let root = desk.path("").canonicalize().unwrap();
    let [empty, beside] = [root.join("repo").join("empty"), root.join("beside")].map(|path| path.display().to_string());
    let written = fs::read_to_string(desk.checkouts()[0].join(".tree/repo/NuGet.Config")).unwrap();
    assert_eq!(written, settings([sources[0], &empty, &beside, sources[3]]));
}

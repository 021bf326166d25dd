//! Files so large that they are written while they are rendered.

use super::Scene;
use crate::base::emit::{Emitter, Format};
use crate::base::input::Stamp;
use crate::base::output::Draft;
use crate::{Error, ErrorKind, Report, Result};

/// Several portions, of which the last is not whole.
fn lines() -> Vec<String> {
    (0..40_000).map(|number| format!("line {number} of a long list")).collect()
}

/// Writes them as a list, up to one that says `fail`.
fn render(draft: &mut Draft, lines: &[String]) -> Result<String> {
    let write = |out: &mut Emitter, run: &[String]| {
        run.iter().for_each(|line| out.string(line));
        if run.iter().any(|line| line == "fail") { Err(Error::new(ErrorKind::Invalid, "bad")) } else { Ok(run.len()) }
    };
    let fill =
        |draft: &mut Draft, out: &mut Emitter| out.key("lines").list(|out| draft.fill(out, lines, |_| 100, || write));
    draft.document(Emitter::new(Format::Json), fill).map(|count| count.to_string())
}

fn expected(lines: &[String]) -> String {
    serde_json::to_string_pretty(&serde_json::json!({ "lines": lines })).unwrap() + "\n"
}

/// No run is skipped, since each has a request of its own.
type Run = fn(&Scene, &[String]) -> Result<Report>;

const AS_A_FILE: Run = |scene, lines| {
    scene.renders.update(|count| count + 1);
    scene.output.write_editable_file(&scene.renders.get(), |_, draft| render(draft, lines))
};

const IN_A_FOLDER: Run = |scene, lines| {
    scene.renders.update(|count| count + 1);
    scene
        .output
        .write_folder("test", &scene.renders.get(), |_, folder| folder.write_draft("a/b", |draft| render(draft, lines)))
};

#[test]
fn a_large_file_is_replaced_only_if_it_differs_and_wherever_it_does() {
    for (run, name) in [(AS_A_FILE, "out"), (IN_A_FOLDER, "out/a/b")] {
        let (scene, mut lines) = (Scene::new(), lines());
        let assert_written = |lines: &[String]| {
            let report = run(&scene, lines).unwrap();
            assert_eq!((report.changed, report.summary), (vec![scene.path(name)], lines.len().to_string()));
            assert!(report.warnings.is_empty(), "the checksum tells that nobody edited it");
            assert!(scene.read(name) == expected(lines));
        };
        assert_written(&lines);
        let stamp = Stamp::of(&scene.path(name));
        assert!(run(&scene, &lines).unwrap().changed.is_empty());
        assert_eq!(Stamp::of(&scene.path(name)), stamp);
        for at in [0, lines.len() / 2, lines.len() - 1] {
            // The same bytes with another time.
            scene.write(name, &expected(&lines));
            lines[at].make_ascii_uppercase();
            assert_written(&lines);
        }
        assert_written(&lines[..lines.len() / 2]);
        assert_written(&lines);
    }
}

#[test]
fn a_failure_or_a_check_after_the_first_portions_leaves_all_as_it_was() {
    for run in [AS_A_FILE, IN_A_FOLDER] {
        let (mut scene, failing) = (Scene::new(), [lines(), vec!["fail".to_owned()]].concat());
        assert!(run(&scene, &failing).is_err());
        assert_eq!(scene.tree(""), "in=input");
        run(&scene, &["one".to_owned()]).unwrap();
        let before = scene.tree("");
        assert!(run(&scene, &failing).is_err());
        scene.output.check = true;
        assert_eq!(run(&scene, &lines()).unwrap().changed.len(), 1);
        assert_eq!(scene.tree(""), before);
    }
}

#[test]
fn a_file_that_another_run_wrote_meanwhile_is_not_taken_for_an_edit() {
    let (scene, lines) = (Scene::new(), lines());
    let report = scene
        .output
        .write_editable_file(&(), |_, draft| render(draft, &lines).inspect(|_| scene.write("out", &expected(&lines))));
    let report = report.unwrap();
    assert!(report.changed.is_empty() && report.warnings.is_empty());
}

#[test]
fn only_whole_portions_are_appended_and_no_more_is_held_than_one() {
    let (scene, mut sizes) = (Scene::new(), Vec::new());
    let mut append = |parts: &[&[u8]]| {
        sizes.push(parts.concat().len());
        Ok(())
    };
    let place = scene.path("absent");
    let mut draft = Draft::new(&place, &mut append);
    render(&mut draft, &lines()).unwrap();
    let held = draft.parts().concat().len();
    assert!(sizes.len() > 2 && sizes.iter().all(|size| size % (256 << 10) == 0) && held < 256 << 10);
    assert_eq!(sizes.iter().sum::<usize>() + held, expected(&lines()).len());
}

use super::Scene;
use crate::base::input::Stamp;
use crate::{Error, ErrorKind};

/// Whether the file changed.
fn copy_input(scene: &Scene, request: u8) -> bool {
    let report = scene.output.write_file(&request, |journal, draft| {
        scene.renders.set(scene.renders.get() + 1);
        draft.push(journal.read(&scene.path("in"))?.to_vec()).map(|()| String::new())
    });
    !report.unwrap().changed.is_empty()
}

#[test]
fn a_file_is_written_skipped_left_alone_and_restored() {
    let mut scene = Scene::new();
    scene.output.path = scene.path("new/map.json");
    assert!(copy_input(&scene, 1) && !copy_input(&scene, 1));
    assert_eq!(scene.renders.get(), 1);
    let stamp = Stamp::of(&scene.output.path);
    assert!(!copy_input(&scene, 2));
    assert_eq!(Stamp::of(&scene.output.path), stamp);
    scene.write("new/map.json", "INPUT");
    assert!(copy_input(&scene, 2));
    assert_eq!(scene.read("new/map.json"), "input");
    assert_eq!(scene.path("new").read_dir().unwrap().count(), 2, "the file and its ledger");
}

#[test]
fn a_check_or_a_failure_writes_nothing() {
    let mut scene = Scene::new();
    assert!(scene.output.write_file(&(), |_, _| Err(Error::new(ErrorKind::Invalid, "bad"))).is_err());
    scene.output.check = true;
    assert!(copy_input(&scene, 1));
    assert_eq!(scene.tree(""), "in=input");
    scene.write("out", "input");
    assert!(!copy_input(&scene, 1));
}

#[test]
fn a_folder_is_no_place_for_a_file() {
    let scene = Scene::new();
    scene.write("out/mine", "");
    assert_eq!(scene.output.write_file(&(), |_, _| Ok(String::new())).unwrap_err().kind(), ErrorKind::Usage);
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_its_file_keeps_its_permissions() {
    use std::os::unix::fs::PermissionsExt;
    let scene = Scene::new();
    scene.write("real/file", "old");
    std::fs::set_permissions(scene.path("real/file"), PermissionsExt::from_mode(0o600)).unwrap();
    std::os::unix::fs::symlink("real/file", scene.path("out")).unwrap();
    assert!(copy_input(&scene, 1) && scene.path("out").is_symlink());
    assert_eq!(scene.read("real/file"), "input");
    assert_eq!(scene.path("real/file").metadata().unwrap().permissions().mode() & 0o777, 0o600);
}

#[cfg(unix)]
#[test]
fn a_pipe_is_written_to_and_not_replaced() {
    use std::os::fd::AsRawFd;
    let (mut scene, (reader, writer)) = (Scene::new(), std::io::pipe().unwrap());
    scene.output.path = format!("/dev/fd/{}", writer.as_raw_fd()).into();
    assert!(copy_input(&scene, 1) && copy_input(&scene, 1));
    drop(writer);
    assert_eq!(std::io::read_to_string(reader).unwrap(), "inputinput");
}

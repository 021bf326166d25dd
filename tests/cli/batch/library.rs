//! A batch as a program uses it.

use dllmeta::batch::Batch;
use dllmeta::{ErrorKind, Inputs, Output, mdc, tsonic};

use super::{FOLDERS, names_in, zoo};

#[test]
fn the_files_appear_when_all_jobs_are_done() {
    let scratch = zoo();
    let batch = Batch::new(&Inputs::new([scratch.path("lib/*.dll")])).unwrap();
    assert_eq!(Vec::from_iter(batch.parts().iter().map(|part| &part.id)), ["Zoo.Core", "Zoo.Vb", "Zoo"]);
    let outcome = batch.write(&Output::new(scratch.path("out")), |part, output| {
        let report = tsonic::generate(&part.inputs, &tsonic::Options::default(), output);
        assert!(scratch.tree("out").is_empty());
        report
    });
    let reports = outcome.unwrap().reports;
    assert!(reports.iter().flatten().flat_map(|report| &report.changed).all(|file| file.is_file()));
    assert_eq!((reports.len(), names_in(&scratch, "out")), (3, FOLDERS.map(String::from).to_vec()));
}

#[test]
fn a_job_can_only_fill_its_own_folder_once_and_while_the_batch_lasts() {
    let scratch = zoo();
    let (inputs, options) = (Inputs::new([scratch.path("lib/Zoo.Core.dll")]), tsonic::Options::default());
    let mut kept = None;
    let outcome = Batch::new(&inputs).unwrap().write(&Output::new(scratch.path("out")), |_, output| {
        let mut elsewhere = output.clone();
        elsewhere.path = scratch.path("elsewhere");
        assert!(tsonic::generate(&inputs, &options, &elsewhere).is_err() && mdc::export(&inputs, output).is_err());
        kept = Some(output.clone());
        tsonic::generate(&inputs, &options, output).and_then(|_| tsonic::generate(&inputs, &options, output))
    });
    assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Usage);
    assert!(tsonic::generate(&inputs, &options, &kept.unwrap()).is_err());
    assert_eq!(names_in(&scratch, ""), ["lib"]);
}

//! Where a password may go, and how a feed is reached.

use super::feed::{Feed, answer};
use super::served::{credentials, pets, source};
use super::{Machine, finish};
use crate::xref_fetch::https;

#[test]
fn no_password_goes_over_plain_http_unless_the_source_allows_it() {
    let (machine, feed) = (Machine::new(), Feed::start(&pets("1.0.0")));
    let (plain, with_password) = (feed.url(), feed.url().replace("//", "//me:secret@"));
    let in_file = credentials("feed", "ClearTextPassword", "secret");
    for (url, sections, variable) in
        [(&plain, &*in_file, ""), (&plain, "", "Username=me;Password=secret"), (&with_password, "", "")]
    {
        machine.configure(&format!(r#"<add key="feed" value="{url}" allowInsecureConnections="false"/>"#), sections);
        for flags in [String::new(), format!("--source {url}")] {
            let mut command = machine.dllmeta(&format!("uids nuget:Pets {flags}"));
            command.env("NuGetPackageSourceCredentials_feed", variable);
            feed.state().login = None;
            finish(0, &mut command);
            feed.state().login = Some("me:secret");
            assert!(finish(1, &mut command).stderr.contains("allowInsecureConnections"));
        }
    }
    assert!(feed.state().requests.iter().all(|(_, has_credentials)| !has_credentials));
}

#[test]
fn credentials_that_were_kept_from_an_origin_are_not_called_refused() {
    let (machine, front, back) = (Machine::new(), Feed::start(&[]), Feed::start(&[]));
    back.state().login = Some("me:secret");
    machine.configure(&source("front", &front), &credentials("front", "ClearTextPassword", "secret"));
    front.lead_to(&back.origin);
    machine.fails(1, "uids nuget:Pets", &[&back.origin, "were not sent"]);
    front
        .state()
        .answers
        .insert("/v3/index.json".into(), answer(&format!("302 Found\r\nLocation: {}", back.url()), ""));
    machine.fails(1, "uids nuget:Pets", &[&back.origin, "were not sent"]);
}

#[test]
fn a_source_may_waive_its_certificate_and_lead_to_http_but_keeps_its_password() {
    let (machine, plain) = (Machine::new(), Feed::start(&pets("1.0.0")));
    let (url, _issuer) = https::serve("127.0.0.1", plain.state().answers["/v3/index.json"].clone());
    let configure = |attributes: &str| {
        let source = format!(r#"<add key="feed" value="{url}/index.json" {attributes}/>"#);
        machine.configure(&source, &credentials("feed", "ClearTextPassword", "secret"));
    };
    configure("");
    machine.fails(1, "uids nuget:Pets", &["not trusted"]);
    configure(r#"disableTLSCertificateValidation="True""#);
    machine.fails(1, "uids nuget:Pets", &["which is not https", "allowInsecureConnections"]);
    assert!(plain.state().requests.is_empty());
    configure(r#"disableTLSCertificateValidation="True" allowInsecureConnections="true""#);
    assert_eq!(machine.mark("nuget:Pets"), "In1_0_0");
    assert!(plain.state().requests.iter().all(|(_, has_credentials)| !has_credentials));
}

#[test]
fn a_proxy_is_taken_from_the_users_settings_alone() {
    let (machine, feed, proxy) = (Machine::new(), Feed::start(&pets("1.0.0")), Feed::start(&[]));
    let config = |no_proxy: &str| {
        format!(
            r#"<config><add key="http_proxy" value="{}"/><add key="no_proxy" value="{no_proxy}"/></config>"#,
            proxy.origin
        )
    };
    machine.configure(&source("feed", &feed), &config(""));
    machine.ends(3, "uids nuget:Toys");
    let file = format!("{}/NuGet.Config", Machine::USER);
    machine.write(&file, format!("<configuration>{}</configuration>", config("127.*")));
    machine.ends(3, "uids nuget:Toys");
    assert!(proxy.state().requests.is_empty());
    machine.write(&file, format!("<configuration>{}</configuration>", config("")));
    machine.ends(1, "uids nuget:Toys");
    assert_eq!(proxy.state().requests[0].0, feed.origin["http://".len()..]);
}

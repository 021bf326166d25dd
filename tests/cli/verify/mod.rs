//! `dllmeta verify`. The rules are held against the real runtime's verdict, and the rest on applications that are made here.

mod desktop;
mod dotnet_applications;
mod dotnet_rules;
mod frameworks;
mod host;
mod made;
mod reports;
mod rules;

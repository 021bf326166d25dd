//! `dllmeta verify`. The rules are held against the real runtime's verdict, and the rest on applications that are made here.

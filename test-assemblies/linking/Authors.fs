// Each line that uses what the new library lacks ends in the UID of the user that a finding must name there.
module Functional

open Written

let plain () = Gone.M() // => Functional.plain

let closure (all: int list) =
    all |> List.map (fun a -> Gone.M() + a) // => Functional.closure(Microsoft.FSharp.Collections.FSharpList{System.Int32})

let items () = seq {
    yield 0
    yield Gone.M() // => Functional.items
}

let later () = async {
    do! Async.Sleep 1
    return Gone.M() // => Functional.later
}

type Holder() =
    member _.Closure(a: int) =
        Some(fun () -> Gone.M() + a) // => Functional.Holder.Closure(System.Int32)

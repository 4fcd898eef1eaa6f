(* From words to the values that the proved checker takes. A number has no sign, as in Coq. *)

exception Refused of string

let number word =
  if word <> "" && String.for_all (fun c -> '0' <= c && c <= '9') word
  then Z.of_string_base 10 word
  else raise (Refused (word ^ " is not a number"))

let fraction word =
  let q = Q.of_string word in
  if Q.sign q < 0 || not (Q.is_real q) || String.exists (String.contains "xXoObB_") word
  then raise (Refused (word ^ " is not a cost"))
  else { Proved.qnum = Q.num q; qden = Q.den q }

let words line =
  String.map (function '\t' | '\r' -> ' ' | c -> c) line
  |> String.split_on_char ' '
  |> List.filter (( <> ) "")

(* The words of each line that is neither blank nor a comment. *)
let rows path =
  let file = open_in path in
  let rec more earlier =
    match words (input_line file) with
    | [] | "c" :: _ -> more earlier
    | row -> more (row :: earlier)
    | exception End_of_file -> List.rev earlier
  in
  more []

let rec pairs = function
  | [] -> []
  | a :: b :: rest -> (a, b) :: pairs rest
  | _ -> raise (Refused "a pair is not complete")

(* The theorem holds for all steps, so a mistake here cannot let a false proof through. *)
let step row =
  let open Proved in
  match (List.hd row, List.map number (List.tl row)) with
  | "pick", [ v ] -> Pick v
  | "discard", [ v ] -> Discard v
  | "part", es -> Part es
  | "lemma", name :: demand :: es -> Lemma (name, demand, es)
  | "drop", es -> Drop es
  | "implied", es -> Implied (pairs es)
  | "dominated", [ v; u ] -> Dominated (v, u)
  | "swap", v :: u :: e :: es -> Swap (v, u, e, pairs es)
  | "remember", [] -> Remember
  | "forget", [] -> Forget
  | "empty", [ e ] -> Empty e
  | "recall", [] -> Recall
  | "weights", t :: weights -> Weights (t, pairs weights)
  | "again", [] -> Again
  | "packing", es -> Packing es
  | "degrees", t :: es -> Degrees (t, es)
  | "efficiency", [] -> Efficiency
  | _ -> raise (Refused (String.concat " " row ^ " is not a step"))

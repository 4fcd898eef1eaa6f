(* What the proved checker does at each step, as [traced] in proofs/formal/traces.py spells it.

   A line of input is a certificate. Its rows are joined by semicolons: the version and the size,
   the costs from vertex 1 up, the required and the forbidden vertices, the edges, "|", the steps. *)

module Exact = Z
open Proved

let listed items = String.concat "," (List.map Exact.to_string (List.sort_uniq Exact.compare items))

let show_state s need =
  Printf.printf " [need %s left %s allowed %s uncredited %s" (Exact.to_string need)
    (listed s.left_edges) (listed s.allowed) (listed s.uncredited);
  List.rev s.lemmas |> List.iter (fun l ->
    Printf.printf " lemma %s:%s:%s" (Exact.to_string l.lemma_name)
      (Exact.to_string l.lemma_demand) (listed l.lemma_vertices));
  print_string "]"

(* The function [subtree], with printing. The verdict comes from [accepts] itself. *)
let rec traced edges terms size version is_lemma s need r =
  match r.unread with
  | [] -> Rejected r
  | st :: rest -> (
      show_state s need;
      let subtree = traced edges terms size version and r = reading r rest in
      if not (is_well_formed edges version s st) then Rejected r
      else
        match take_step edges terms size version subtree is_lemma st s need r with
        | Proved (value, after) as proved ->
            if after.unread == rest then Printf.printf " = %s" (Exact.to_string value);
            if Exact.leq need value then proved else Rejected after
        | rejected -> rejected)

let rec split edges = function
  | [ "|" ] :: steps -> (List.rev edges, steps)
  | row :: rest -> split (List.map Text.number row :: edges) rest
  | [] -> failwith "no steps"

let answer line =
  match List.map Text.words (String.split_on_char ';' line) with
  | [ version; size ] :: costs :: must :: must_not :: rest ->
      let edges, rows = split [] rest and version = Text.number version in
      let costs = Array.of_list (List.map Text.fraction costs) in
      let cost v = costs.(Exact.to_int v - 1) in
      let must = List.map Text.number must and must_not = List.map Text.number must_not in
      let terms = scaled edges cost must must_not version in
      let size = scaled_size edges cost must must_not (Text.fraction size) in
      (* There is no edge 0, so a row that is no step is refused in its turn. *)
      let steps = List.map (fun row -> try Text.step row with Text.Refused _ -> Empty Exact.zero) rows in
      let start = { unread = steps; known = []; latest_weights = ([], Exact.one) } in
      ignore (traced edges terms size version false (first_state edges terms) size start);
      print_string (if accepts edges terms size version steps then " accepts\n" else " rejects\n")
  | _ -> failwith "no header"

let () = try while true do answer (read_line ()) done with End_of_file -> ()

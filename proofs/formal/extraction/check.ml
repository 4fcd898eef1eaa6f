(* The command around the proved checker. It takes the same arguments as checker.py. *)

open Text

let require condition reason = if not condition then raise (Refused reason)
let counts word items = Z.equal (number word) (Z.of_int (List.length items))

let vertex highest word =
  require (Z.leq Z.one (number word) && Z.leq (number word) highest) (word ^ " is not a vertex");
  number word

let read_instance path =
  match rows path with
  | [ "p"; "hs"; n; m ] :: edges when counts m edges ->
      (number n, List.map (List.map (vertex (number n))) edges)
  | _ -> raise (Refused "the instance has no 'p hs' header, or another number of edges")

let read_solution highest path =
  match List.concat (rows path) with
  | size :: listed when counts size listed && counts size (List.sort_uniq compare listed) ->
      List.map (vertex highest) listed
  | _ -> raise (Refused "the solution's size is not the number of its distinct vertices")

let read_costs path =
  let costs = Hashtbl.create 64 in
  rows path |> List.iter (function
    | [ v; c ] when not (Hashtbl.mem costs (number v)) -> Hashtbl.add costs (number v) (fraction c)
    | _ -> raise (Refused "expected a new vertex and its cost"));
  fun v -> try Hashtbl.find costs v with Not_found -> raise (Refused "a vertex has no cost")

let rec read_terms cost must must_not = function
  | [] -> (cost, must, must_not)
  | "--costs" :: path :: rest -> read_terms (read_costs path) must must_not rest
  | "--require" :: v :: rest -> read_terms cost (number v :: must) must_not rest
  | "--forbid" :: v :: rest -> read_terms cost must (number v :: must_not) rest
  | _ -> raise (Refused "unknown options")

(* The digest is passed over, since every step is checked against the instance itself. *)
let read_certificate path =
  match rows path with
  | [ "hitset-certificate"; (("1" | "2" | "3") as version) ] :: [ "instance"; _ ] :: steps ->
      (number version, List.rev (List.rev_map step steps))
  | _ -> raise (Refused "the certificate has no header of version 1, 2 or 3, or is gzipped")

let main = function
  | instance :: solution :: certificate :: options ->
      let highest, edges = read_instance instance in
      let chosen = read_solution highest solution in
      let cost, must, must_not = read_terms (Fun.const (fraction "1")) [] [] options in
      let version, steps = read_certificate certificate in
      require
        (Proved.certifies edges cost must must_not chosen version steps)
        "the solution is not valid, or not proved to be cheapest; checker.py names the line"
  | _ -> raise (Refused "expected INSTANCE.hgr SOLUTION CERTIFICATE")

let () =
  match main (List.tl (Array.to_list Sys.argv)) with
  | () -> print_endline "accepted: the solution is a minimum hitting set"
  | exception (Refused reason | Sys_error reason | Invalid_argument reason) ->
      prerr_endline ("rejected: " ^ reason);
      exit 1

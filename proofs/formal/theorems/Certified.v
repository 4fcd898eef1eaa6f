(** What it means when the extracted checker accepts. *)

From Hitset Require Import definitions.Certified definitions.Separations.
From Hitset Require scripts.Certified.

Theorem certified_is_cheapest : forall F cost must must_not H version steps,
  (forall v, 0 <= cost v)%Q -> certifies F cost must must_not H version steps = true ->
  is_solution F must must_not H = true
  /\ forall G, is_solution F must must_not G = true -> (price cost must H <= price cost must G)%Q.
Proof. exact scripts.Certified.certified_is_cheapest. Qed.

Definition half (v : vertex) : Q := 1 # 2.

Example certified_is_cheapest_example : (price half [] [1; 2]%nat <= price half [] [2; 3]%nat)%Q.
Proof. now apply (certified_is_cheapest triangle half [] [] [1; 2] 3 [Efficiency]). Qed.

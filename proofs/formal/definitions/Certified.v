(** All that the checker decides once the files are read: the function [main] of [checker.py].

    This is the function that is extracted, so it also scales the costs and tests the solution. *)

From Hitset Require Export definitions.Checker.

Section Question.
  Variable F : edges.
  Variable cost : vertex -> Q.
  Variables must must_not : list vertex.

  Definition is_solution (H : list vertex) : bool :=
    is_hitting_set F H && subset must H && disjoint H must_not.

  (** Every solution has the required vertices, so they are left out. *)
  Definition price (H : list vertex) : Q := exact_sum cost (minus (distinct H) must).

  (** The greatest number of which the costs are whole multiples. Soundness needs only that it is
      positive, since costs are rounded down and the size is rounded up. *)
  Definition cost_unit : Q :=
    let all := map (fun v => Qred (cost v)) (minus (vertices F) (must ++ must_not)) in
    let numerator := fold_right Z.gcd 0%Z (map Qnum all) in
    let denominator := fold_right Z.lcm 1%Z (map (fun q => Zpos (Qden q)) all) in
    Zpos (Z.to_pos numerator) # Z.to_pos denominator.

  Definition scaled (version : nat) : terms :=
    let u := cost_unit in
    let whole v := Z.to_N (Qfloor (cost v / u)) in
    Build_terms (if version <? 3 then unit_cost else whole) must must_not.

  Definition scaled_size (size : Q) : N := Z.to_N (Qceiling (size / cost_unit)).

  (** Costs, and required or forbidden vertices, came with version 3. *)
  Definition allows (version : nat) : bool :=
    if version <? 3
    then forallb (fun v => Qeq_bool (cost v) cost_unit && Qeq_bool (cost v) 1) (vertices F)
         && disjoint (vertices F) (must ++ must_not)
    else true.

  Definition certifies (H : list vertex) (version : nat) (steps : list step) : bool :=
    is_solution H && allows version
    && accepts F (scaled version) (scaled_size (price H)) version steps.
End Question.

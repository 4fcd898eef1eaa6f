(** Writes the proved checker as OCaml. Every number becomes an exact integer of Zarith. *)

From Coq Require Import ExtrOcamlBasic ExtrOcamlNatBigInt ExtrOcamlZBigInt.
From Hitset Require Import definitions.Certified.

(** Left as they are, the first two would count down in unary, and the third would fill the stack. *)
Extract Inlined Constant Nat.eqb => "Big_int_Z.eq_big_int".
Extract Inlined Constant Nat.leb => "Big_int_Z.le_big_int".
Extract Inlined Constant length => "(fun l -> Big_int_Z.big_int_of_int (List.length l))".

(** OCaml would evaluate what follows a test that has failed. *)
Extraction Inline require.

Extraction "proved.ml" certifies.

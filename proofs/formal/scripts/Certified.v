(** Scaling the costs keeps the checker sound. *)

From Coq Require Import Lqa.
From Hitset Require Export definitions.Certified scripts.Checker scripts.Fractions.

Definition exactly (n : N) : Q := inject_Z (Z.of_N n).

Lemma floor_below q u : (0 <= q -> 0 < u -> exactly (Z.to_N (Qfloor (q / u))) * u <= q)%Q.
Proof.
  intros Hq Hu. unfold exactly. rewrite Z2N.id.
  - rewrite <- (Qmult_div_r q u) at 2 by lra. pose proof (Qfloor_le (q / u)). nra.
  - apply (Qfloor_resp_le 0), Qle_shift_div_l; lra.
Qed.

Lemma ceiling_above q u n : (0 < u -> (Z.to_N (Qceiling (q / u)) <= n)%N -> q <= exactly n * u)%Q.
Proof.
  intros Hu Hn. assert (H : (Qceiling (q / u) <= Z.of_N n)%Z) by lia. rewrite Zle_Qle in H.
  rewrite <- (Qmult_div_r q u) by lra. pose proof (Qle_ceiling (q / u)). unfold exactly. nra.
Qed.

Lemma scaled_total (c : nat -> N) cost u V R l :
  (forall v, 0 <= cost v)%Q -> (forall v, In v V -> exactly (c v) * u <= cost v)%Q ->
  (exactly (total c (minus (common l V) R)) * u <= exact_sum cost (minus l R))%Q.
Proof.
  intros Hcost Hc. induction l as [|v l IH]; [unfold exactly, inject_Z; simpl; lra|].
  unfold minus, common in *. cbn [filter]. specialize (Hcost v).
  destruct (mem v V) eqn:E; cbn [filter]; destruct (mem v R); cbn [negb total];
    rewrite ?exact_sum_cons; try lra.
  apply mem_spec, Hc in E. unfold exactly in *. rewrite N2Z.inj_add, inject_Z_plus. lra.
Qed.

Lemma certified_is_cheapest F cost must must_not H version steps :
  (forall v, 0 <= cost v)%Q -> certifies F cost must must_not H version steps = true ->
  is_solution F must must_not H = true
  /\ forall G, is_solution F must must_not G = true -> (price cost must H <= price cost must G)%Q.
Proof.
  intros Hcost [[? Hallows]%andb_prop Haccepts]%andb_prop. split; [easy|].
  intros G [[HG%hits_spec _]%andb_prop Hforbidden]%andb_prop.
  assert (Hu : (0 < cost_unit F cost must must_not)%Q) by easy.
  apply checker_sound_with_costs with (H := common (distinct G) (vertices F)) in Haccepts.
  - eapply Qle_trans; [exact (ceiling_above _ _ _ Hu Haccepts)|].
    apply scaled_total; [easy|]. intros v Hv. unfold allows in Hallows. cbn [scaled costs].
    destruct (version <? 3); [|now apply floor_below].
    apply andb_prop in Hallows as [Hall _]. rewrite forallb_forall in Hall.
    apply Hall, andb_prop in Hv as [Hv%Qeq_bool_eq _]. change (exactly (unit_cost v)) with 1%Q. lra.
  - unfold suits. cbn [scaled costs]. destruct (Nat.ltb_spec version 3); auto.
  - apply hits_spec. intros e He. destruct (HG e He) as (v & ? & ?). exists v.
    rewrite in_common, in_vertices, distinct_is_nodup, nodup_In. eauto 6.
  - rewrite disjoint_spec in *. intros v. rewrite in_common, distinct_is_nodup, nodup_In.
    intros [? _]. now apply Hforbidden.
Qed.

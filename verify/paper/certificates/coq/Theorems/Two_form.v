(** Theorem 3.1. The fields depend on the state, and Coq takes the two variations of each equation. *)
From Wavecheck Require Import Identities RungeKutta.

Definition solves_stage {calculus : Calculus} (u φ w v p Q Qφ Qw Qv Qp : field) : Prop :=
  «inGalerkinSpace; on five fields; where z» /\
  «projectedMatrixForm; on five fields; where z S M K;
    dt(z_j) ↦ rate_j; with rate = [Q, Qφ, Qw, Qv, Qp]».

(** Of the five fields only u, φ and p have to follow the method: M takes no others. *)
Definition follows_method {calculus : Calculus} (s : nat) (a_ : nat -> nat -> R) (b_ : nat -> R) (τ : R)
    (U φ p : field) (U_ φ_ p_ Q_ Qφ_ Qp_ : nat -> field) (Ubar φbar pbar : field) : Prop :=
  «symplecticCondition» /\
  «stageU; on fields» /\
  «stageφ; on fields» /\
  «stageP; on fields» /\
  «updateU; on fields» /\
  «updateφ; on fields» /\
  «updateP; on fields».

Definition Ω_of {calculus : Calculus} (u φ w v p : field) : R := «Ω; its value; on five fields; where ω z M».

Definition κ_of {calculus : Calculus} (u φ w v p : field) : field := «κ; its value; on five fields; where z K».

Section Lemmas.
  Context {calculus : Calculus}.

  Let density f g := wedge (d f) (d g).

  (** ∫ df ∧ dg *)
  Definition pairing f g := integral (wedge (d f) (d g)).

  Lemma pairing_bilinear : bilinear pairing.
  Proof. split; unfold linear_form, pairing; identity_of_integrals (const 0). Qed.

  Lemma Ω_by_pairing u φ w v p : Ω_of u φ w v p = 1 / 2 * pairing u φ + -1 / 2 * pairing u p.
  Proof. unfold Ω_of, pairing. identity_of_integrals (const 0). Qed.

  Lemma pairing_ignores_noise f g f' g' :
    independent_of_state f' -> independent_of_state g' -> pairing (f + f') (g + g') = pairing f g.
  Proof. unfold pairing. identity_of_integrals (const 0). Qed.

  (** Under the integral, against a variation within S_N, the projection drops out of a row. *)
  Lemma tested {z row gradient} :
    P_N z = z -> row = P_N gradient -> integral (density z row - density z gradient) = 0.
  Proof. intros in_space ->. unfold density. identity_of_integrals (const 0). Qed.

  Lemma together {f g} : integral f = 0 -> integral g = 0 -> integral (f + g) = 0.
  Proof. rewrite integral_add. lra. Qed.

  (** The five rows are tested and added. The Hessian is symmetric, and K is skew. *)
  Lemma rate_at_stage u φ w v p Q Qφ Qw Qv Qp :
    solves_stage u φ w v p Q Qφ Qw Qv Qp ->
    1 / 2 * (pairing Q φ + pairing u Qφ) + -1 / 2 * (pairing Q p + pairing u Qp)
      + integral (dx (κ_of u φ w v p)) = 0.
  Proof.
    unfold solves_stage. unfold_vocabulary.
    intros [(u_in & φ_in & w_in & v_in & p_in) (row1 & row2 & row3 & row4 & row5)].
    refine (eq_trans _ (together (tested u_in row1) (together (tested φ_in row2)
      (together (tested w_in row3) (together (tested v_in row4) (tested p_in row5)))))).
    clear. unfold pairing, density, κ_of. identity_of_integrals (const 0).
  Qed.
End Lemmas.

(** A whole step keeps Ω on the Galerkin space: for every N, τ and symplectic tableau of any size. *)
Theorem step_keeps_Ω {calculus : Calculus} s a_ b_ τ U φ w v p U_ φ_ w_ v_ p_ Q_ Qφ_ Qw_ Qv_ Qp_
    Ubar φbar wbar vbar pbar (g gφ gp : field) :
  (* The tableau is symplectic, and u, φ and p follow the method. *)
  follows_method s a_ b_ τ U φ p U_ φ_ p_ Q_ Qφ_ Qp_ Ubar φbar pbar ->
  (* Each stage lies in the Galerkin space, solves the projected system, and depends smoothly on the state. *)
  (forall i, (i < s)%nat -> solves_stage (U_ i) (φ_ i) (w_ i) (v_ i) (p_ i) (Q_ i) (Qφ_ i) (Qw_ i) (Qv_ i) (Qp_ i)) ->
  (* The noise adds g, gφ and gp, which do not depend on the state. *)
  independent_of_state g /\ independent_of_state gφ /\ independent_of_state gp ->
  let Ω := Ω_of U φ w v p in
  let Ωnext := Ω_of (Ubar + g) (φbar + gφ) wbar vbar (pbar + gp) in
  let κ_ i := κ_of (U_ i) (φ_ i) (w_ i) (v_ i) (p_ i) in
  «discreteSymplecticLaw; on fields; numbers Ω Ωnext» /\ «omegaKept».
Proof.
  intros (condition & stage_U & stage_φ & stage_p & -> & -> & ->) solved (? & ? & ?) Ω Ωnext κ_.
  assert (tableau : symplectic s a_ b_).
  { intros i j ? ?. specialize (condition i j ltac:(auto) ltac:(auto)). lra. }
  assert (kept : Ωnext = Ω).
  { unfold Ωnext, Ω. rewrite !Ω_by_pairing.
    rewrite (pairing_ignores_noise _ _ g gφ), (pairing_ignores_noise _ _ g gp) by assumption.
    fold (advance s τ U b_ Q_) (advance s τ φ b_ Qφ_) (advance s τ p b_ Qp_).
    rewrite !(symplectic_balance s τ pairing a_ b_) by auto using pairing_bilinear.
    lazymatch goal with
    | |- _ * (_ + τ * ?with_φ) + _ * (_ + τ * ?with_p) = _ =>
        enough (rates : 1 / 2 * with_φ + -1 / 2 * with_p = 0) by (apply (f_equal (Rmult τ)) in rates; lra)
    end.
    rewrite <- !sum_scale, <- sum_add. apply sum_zero. intros i is_stage.
    unfold advance. rewrite <- (stage_U i), <- (stage_φ i), <- (stage_p i) by assumption.
    generalize (f_equal (Rmult (b_ i)) (rate_at_stage _ _ _ _ _ _ _ _ _ _ (solved i is_stage))).
    rewrite integral_dx. lra. }
  rewrite sum_zero by (intros; rewrite integral_dx; ring). lra.
Qed.

(** The stage equations can be met: any φ and w in S_N are part of a solution. *)
Example stages_exist {calculus : Calculus} (φ w : field) :
  (* φ and w lie in the Galerkin space. *)
  P_N φ = φ /\ P_N w = w ->
  exists u v p Q Qφ Qw Qv Qp, solves_stage u φ w v p Q Qφ Qw Qv Qp.
Proof.
  intros [? ?]. pose (u := dx φ). pose (p := dx u). pose (v := (dx w + P_N (u * p))%F).
  exists u, v, p, (2 · dx w), (2 · (dx v - w - P_N (3 / 2 · (u * u) + 1 / 2 · (p * p)))),
    (const 0), (const 0), (const 0).
  assert (P_N u = u /\ P_N p = p /\ P_N v = v) as (? & ? & ?)
    by (repeat split; unfold v, p, u; in_galerkin_space).
  split; [unfold_vocabulary; tauto|].
  assert (defined : dx φ = u /\ dx u = p /\ v == dx w + P_N (u * p)) by now repeat split.
  clearbody v p u. take_apart; compare_using use.
Qed.

(** And any values and rates are the one stage of a step of the midpoint rule, for every τ. *)
Example method_can_be_followed {calculus : Calculus} (τ : R) (u φ p Q Qφ Qp : field) :
  exists U0 φ0 p0 Ubar φbar pbar,
    follows_method 1 (fun _ _ => 1 / 2) (fun _ => 1) τ U0 φ0 p0
      (fun _ => u) (fun _ => φ) (fun _ => p) (fun _ => Q) (fun _ => Qφ) (fun _ => Qp) Ubar φbar pbar.
Proof.
  exists (u - τ / 2 · Q)%F, (φ - τ / 2 · Qφ)%F, (p - τ / 2 · Qp)%F.
  exists (u + τ / 2 · Q)%F, (φ + τ / 2 · Qφ)%F, (p + τ / 2 · Qp)%F.
  repeat split; intros; simpl; try at_a_point; lra.
Qed.

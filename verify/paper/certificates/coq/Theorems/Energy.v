(** Proposition 3.1, path by path. *)
From Wavecheck Require Import Identities RungeKutta.

Definition is_drift {calculus : Calculus} (U Q : field) : Prop := «stageSlope; on fields».

Definition is_step {calculus : Calculus} (s : nat) (a_ : nat -> nat -> R) (b_ : nat -> R) (τ : R)
    (U : field) (U_ Q_ : nat -> field) (Ubar : field) : Prop :=
  «symplecticCondition» /\
  P_N U = U /\
  «stageU; on fields» /\
  (forall i, (i < s)%nat -> is_drift (U_ i) (Q_ i)) /\
  «updateU; on fields».

(** ⟨U, F_N(U)⟩ = 0 in H¹, for every N and every U in S_N. *)
Theorem drift_is_orthogonal {calculus : Calculus} (U Q : field) :
  (* U lies in the Galerkin space. *)
  P_N U = U ->
  (* Q is its projected drift. *)
  is_drift U Q ->
  h1 U Q = 0.
Proof.
  intros in_space ->.
  identity_of_integrals
    (U * dx (- (U * dx U) - dx (Λ (U ^ 2 + 1 / 2 · dx U ^ 2))) - U ^ 3 + U ^ 2 * dx (dx U))%F.
Qed.

Lemma drift_in_space {calculus : Calculus} U Q : is_drift U Q -> P_N Q = Q.
Proof. intros ->. in_galerkin_space. Qed.

Lemma h1_symmetric {calculus : Calculus} f g : h1 f g = h1 g f.
Proof. identity_of_integrals (const 0). Qed.

Lemma h1_bilinear {calculus : Calculus} : bilinear h1.
Proof. split; unfold linear_form; identity_of_integrals (const 0). Qed.

(** The deterministic step keeps the H¹ norm: for every N, τ and symplectic tableau of any size. *)
Theorem step_keeps_the_norm {calculus : Calculus} s a_ b_ τ U U_ Q_ Ubar :
  (* The tableau is symplectic, U lies in the Galerkin space, and the stage equations have a solution. *)
  is_step s a_ b_ τ U U_ Q_ Ubar ->
  «normKept; on fields».
Proof.
  intros (condition & in_space & stages & drifts & ->).
  fold (advance s τ U b_ Q_). rewrite (symplectic_balance s τ h1 a_), sum_zero.
  - ring.
  - intros i is_stage. unfold advance. rewrite <- (stages i is_stage), (h1_symmetric (Q_ i)).
    rewrite drift_is_orthogonal; [ring | | auto].
    rewrite (stages i is_stage). apply galerkin_add, galerkin_scale, galerkin_sum; auto.
    intros j ?. apply galerkin_scale, (drift_in_space (U_ j)). auto.
  - apply h1_bilinear.
  - intros i j ? ?. specialize (condition i j ltac:(auto) ltac:(auto)). lra.
Qed.

(** The whole step, for any increment g of the noise. *)
Theorem pathwise_balance {calculus : Calculus} s a_ b_ τ U U_ Q_ Ubar (g Unext : field) :
  (* The tableau is symplectic, U lies in the Galerkin space, and the stage equations have a solution. *)
  is_step s a_ b_ τ U U_ Q_ Ubar ->
  (* The noise adds g. *)
  Unext == Ubar + g ->
  «energyBalance; on fields».
Proof.
  intros step%step_keeps_the_norm ->.
  enough (h1 (Ubar + g) (Ubar + g) = h1 Ubar Ubar + 2 * h1 Ubar g + h1 g g) by lra.
  clear step. identity_of_integrals (const 0).
Qed.

(** Steps exist: for every τ, each field of S_N is the stage of a step of the midpoint rule. *)
Example steps_exist {calculus : Calculus} (τ : R) (stage : field) :
  (* The stage lies in the Galerkin space. *)
  P_N stage = stage ->
  exists U Q Ubar, is_step 1 (fun _ _ => 1 / 2) (fun _ => 1) τ U (fun _ => stage) (fun _ => Q) Ubar.
Proof.
  intros in_space. assert (exists Q, is_drift stage Q) as [Q drift] by (eexists; reflexivity).
  pose proof (drift_in_space _ _ drift).
  exists (stage - τ / 2 · Q)%F, Q, (stage + τ / 2 · Q)%F.
  repeat split; intros; [lra | in_galerkin_space | | exact drift |]; simpl; at_a_point; lra.
Qed.

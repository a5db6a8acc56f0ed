(** Real functions of one variable: what follows from the sign of a derivative. *)
From Coq Require Export Reals Lra.
From Coquelicot Require Export Coquelicot.
Open Scope R_scope.

Notation has_derivative f f' := (forall x : R, @is_derive R_AbsRing R_NormedModule f x (f' x)).

(** Differentiates, using each hypothesis of the form [has_derivative f f']. *)
Ltac differentiate :=
  auto_derive;
  [ repeat split;
    try match goal with
    | known : forall x, is_derive ?f x _ |- ex_derive (fun y => ?f y) _ => eexists; apply known
    end
  | repeat match goal with
    | known : forall x, is_derive ?f x _ |- context [Derive (fun y => ?f y) ?t] =>
        rewrite (is_derive_unique (fun y : R => f y) t _ (known t))
    end ].

Lemma continuous_of_derivative (f f' : R -> R) : has_derivative f f' -> forall x, continuous f x.
Proof. intros known x. apply (ex_derive_continuous f). eexists. apply known. Qed.

Lemma integral_is_primitive (f : R -> R) a : (forall x, continuous f x) -> has_derivative (RInt f a) f.
Proof.
  intros f_continuous x. apply (is_derive_RInt f _ a); auto.
  apply filter_forall. intros y. apply (RInt_correct f), (ex_RInt_continuous f); auto.
Qed.

Lemma nondecreasing (f f' : R -> R) a b :
  a <= b -> (forall x, continuous f x) ->
  (forall x, a < x < b -> is_derive f x (f' x) /\ 0 <= f' x) -> f a <= f b.
Proof.
  intros ordered f_continuous rising.
  destruct (MVT_gen f a b (fun x => Rmax 0 (f' x))) as [x [_ mean_value]];
    rewrite ?Rmin_left, ?(Rmax_right a b) by auto.
  - intros x inside. destruct (rising x inside). now rewrite Rmax_right.
  - intros x _. apply continuity_pt_filterlim, f_continuous.
  - pose proof (Rmax_l 0 (f' x)). nra.
Qed.

Lemma rises (f f' : R -> R) a b : a <= b -> has_derivative f f' -> (forall x, 0 <= f' x) -> f a <= f b.
Proof. intros. apply (nondecreasing f f'); eauto using continuous_of_derivative. Qed.

Lemma stays_constant (f : R -> R) : (forall x, is_derive f x 0) -> forall x, f x = f 0.
Proof.
  intros flat x. destruct (MVT_gen f 0 x (fun _ => 0)) as (? & _ & mean_value); auto; [|lra].
  intros. apply continuity_pt_filterlim, (continuous_of_derivative f (fun _ => 0)), flat.
Qed.

Lemma exponential_growth s (f : R -> R) :
  (forall x, is_derive f x (s * f x)) -> forall x, f x = exp (s * x) * f 0.
Proof.
  intros grows x.
  assert (kept : exp (- (s * x)) * f x = exp (- (s * 0)) * f 0).
  { apply (stays_constant (fun x => exp (- (s * x)) * f x)). intros. differentiate. ring. }
  rewrite Rmult_0_r, Ropp_0, exp_0, Rmult_1_l, exp_Ropp in kept. rewrite <- kept.
  field. apply Rgt_not_eq, exp_pos.
Qed.

(** Grönwall's argument: if q' ≥ h q, then q exp(-∫h) cannot fall. *)
Lemma keeps_sign (q q' h : R -> R) a b :
  a <= b -> (forall t, continuous h t) -> (forall t, continuous q t) ->
  (forall t, a < t < b -> is_derive q t (q' t) /\ h t * q t <= q' t) -> 0 <= q a -> 0 <= q b.
Proof.
  intros ordered h_continuous q_continuous growth start.
  generalize (integral_is_primitive h a h_continuous). generalize (RInt h a : R -> R). intros I I'.
  enough (exp (- I a) * q a <= exp (- I b) * q b).
  { pose proof (exp_pos (- I a)). pose proof (exp_pos (- I b)). nra. }
  apply (nondecreasing (fun t => exp (- I t) * q t) (fun t => exp (- I t) * (q' t - h t * q t))); auto.
  - intros t. apply (continuous_mult (fun t => exp (- I t)) q); auto.
    apply (ex_derive_continuous (fun t => exp (- I t))). auto_derive. eexists. apply I'.
  - intros t inside. destruct (growth t inside) as [slope above]. split.
    + differentiate; [eexists; apply slope|].
      rewrite (is_derive_unique (fun x : R => q x) _ _ slope). ring.
    + pose proof (exp_pos (- I t)). nra.
Qed.

(** A periodic function has the same integral over every period. *)
Lemma primitive_over_a_period (f : R -> R) L :
  (forall x, continuous f x) -> (forall x, f (x + L) = f x) ->
  exists F : R -> R, has_derivative F f /\ forall a, F (a + L) = F a + RInt f 0 L.
Proof.
  intros f_continuous periodic. exists (RInt f 0).
  pose proof (integral_is_primitive f 0 f_continuous) as F'. split; [exact F'|]. intros a.
  assert (start : RInt f 0 0 = 0) by apply (@RInt_point R_CompleteNormedModule).
  revert F' start. generalize (RInt f 0 : R -> R). intros F F' start.
  enough (kept : F (a + L) - F a = F (0 + L) - F 0) by (rewrite Rplus_0_l in kept; lra).
  apply (stays_constant (fun x => F (x + L) - F x)). intros x. differentiate. rewrite periodic. ring.
Qed.

(** A random wave for the examples: a sine of period 1 whose amplitude a coin decides. *)
From Wavecheck Require Export Kernel.

#[export, refine] Instance coin : Probability := {
  outcome := bool; has_mean _ := True; E X := (X true + X false) / 2
}.
Proof.
  1-2: intros; split; [easy | lra].
  intros X Y _ _ below. generalize (below true) (below false). lra.
Defined.

Lemma embedding_constant_is_small : sqrt (kernel_peak 1 - 1 / 1) <= 0.6.
Proof.
  rewrite <- (sqrt_pow2 0.6) by lra. apply sqrt_le_1_alt. unfold kernel_peak, cosh, sinh.
  assert (exp (1 / 2) * exp (- (1 / 2)) = 1) by now rewrite <- exp_plus, Rplus_opp_r, exp_0.
  pose proof (exp_ineq1 (1 / 2) ltac:(lra)). assert (0 < exp (- (1 / 2)) < 2 / 3) by nra.
  enough ((exp (1 / 2) + exp (- (1 / 2))) / 2 / ((exp (1 / 2) - exp (- (1 / 2))) / 2) <= 2.7) by lra.
  apply Rle_div_l; nra.
Qed.

(** Where the sine crosses zero with the slope a, its pressure is p a² and its energy e a². *)
Lemma sine_at_its_zero :
  exists p e, 0 <= p <= 1 /\ 0 <= e <= 0.6 /\ forall a, on_a_wave 1 0 a (p * a ^ 2) (e * a ^ 2).
Proof.
  set (k := 2 * PI). assert (6 < k) by (pose proof PI2_3_2; unfold k; lra).
  assert (repeats : forall x, sin (k * (x + 1)) = sin (k * x) /\ cos (k * (x + 1)) = cos (k * x)).
  { intros. rewrite Rmult_plus_distr_l, Rmult_1_r, sin_plus, cos_plus. unfold k. rewrite sin_2PI, cos_2PI. lra. }
  assert (integral : forall f F : R -> R, has_derivative F f -> (forall x, ex_derive f x) -> RInt f 0 1 = F 1 - F 0).
  { intros f F ? ?. apply is_RInt_unique, (is_RInt_derive F f); auto. intros. now apply (ex_derive_continuous f). }
  destruct (repeats 0) as [sine cosine]. rewrite Rplus_0_l in sine, cosine. clearbody k.
  assert (circle : forall x, sin x ^ 2 = 1 - cos x ^ 2) by (intros; rewrite <- !Rsqr_pow2; apply sin2).
  set (m := 1 / k ^ 2). assert (0 < m < 0.03) by (split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; nra).
  set (r := (1 / 4 - m / 2) / (1 + 4 * k ^ 2)).
  assert (0 < r < 0.1) by (split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; nra).
  exists (m / 2 + 1 / 4 + r), ((1 + m) / 2). split; [lra | split; [lra | intros a]].
  exists (fun x => a / k * sin (k * x)), (fun x => a * cos (k * x)).
  exists (fun x => a ^ 2 * (m / 2 + 1 / 4 + r * (2 * cos (k * x) ^ 2 - 1))).
  exists (fun x => - 4 * a ^ 2 * r * k * cos (k * x) * sin (k * x)), 0. unfold H1_square, periodic_C1.
  rewrite (integral _ (fun x => - a * m * cos (k * x))),
    (integral _ (fun x => a ^ 2 * ((1 + m) / 2 * x + (1 - m) / (2 * k) * sin (k * x) * cos (k * x)))).
  all: repeat lazymatch goal with |- _ /\ _ => split | |- forall _, _ => intro end.
  all: lazymatch goal with
  | |- continuous ?f _ => apply (ex_derive_continuous f); now auto_derive
  | |- ex_derive _ _ => now auto_derive
  | |- is_derive _ ?x _ => differentiate; unfold r, m; field [(circle (k * x))]; nra
  | x : R |- ?left = ?right =>
      change (left = right :> R);
      rewrite ?sine, ?cosine, ?(proj1 (repeats x)), ?(proj2 (repeats x)), ?Rmult_0_r, ?sin_0, ?cos_0; lra
  end.
Qed.

(** The paper's P_N: the part of a function in the modes 1 to N, from sines, cosines and integrals. *)
From Coq Require Import Lia.
From Wavecheck Require Export Periodic.

Section Fourier.
  Context {L : R} (L_positive : 0 < L).
  Implicit Types f g h : periodic L.

  Definition inner f g : R := area (f ⊗ g).

  Lemma inner_symmetric f g : inner f g = inner g f.
  Proof. unfold inner. f_equal. on_graphs. ring. Qed.

  Lemma inner_add h f g : inner h (f ⊕ g) = inner h f + inner h g.
  Proof. unfold inner. rewrite <- area_add. f_equal. on_graphs. ring. Qed.

  Lemma inner_scale h r f : inner h (r ⊙ f) = r * inner h f.
  Proof. unfold inner. rewrite <- area_scale. f_equal. on_graphs. ring. Qed.

  Lemma inner_zero h : inner h (constant 0) = 0.
  Proof.
    replace (constant 0) with (0 ⊙ h) by (on_graphs; ring). rewrite inner_scale. ring.
  Qed.

  Lemma inner_slope f g : inner (slope f) g = - inner f (slope g).
  Proof. generalize (area_slope (f ⊗ g)). rewrite slope_mul, area_add. unfold inner. lra. Qed.

  Definition μ (k : nat) : R := 2 * PI * INR k / L.

  Lemma μ_increasing k l : (k < l)%nat -> 0 <= μ k < μ l.
  Proof.
    intros less. apply lt_INR in less. pose proof (pos_INR k). pose proof PI_RGT_0.
    pose proof (Rinv_0_lt_compat L L_positive). unfold μ, Rdiv. split.
    - apply Rmult_le_pos; nra.
    - apply Rmult_lt_compat_r; nra.
  Qed.

  Lemma wave_smooth k A B : smooth (fun x => A * cos (μ k * x) + B * sin (μ k * x)).
  Proof.
    intros n. revert A B. induction n; [easy|]. intros.
    exists (fun x => μ k * B * cos (μ k * x) + - μ k * A * sin (μ k * x)). split; auto.
    intros. differentiate. ring.
  Qed.

  Lemma wave_repeats k A B x :
    A * cos (μ k * (x + L)) + B * sin (μ k * (x + L)) = A * cos (μ k * x) + B * sin (μ k * x).
  Proof.
    replace (μ k * (x + L)) with (μ k * x + 2 * INR k * PI) by (unfold μ; field; lra).
    now rewrite cos_period, sin_period.
  Qed.

  (** A cos(μₖ x) + B sin(μₖ x) *)
  Definition wave k A B : periodic L := Periodic L _ (wave_smooth k A B) (wave_repeats k A B).

  Ltac on_waves := apply same_graph; intros; cbn [graph sum_of product_of constant wave].

  Lemma slope_wave k A B : slope (wave k A B) = wave k (μ k * B) (- μ k * A).
  Proof. apply slope_is. intros. cbn [graph wave]. differentiate. ring. Qed.

  Lemma inner_wave f k A B : inner f (wave k A B) = A * inner f (wave k 1 0) + B * inner f (wave k 0 1).
  Proof. rewrite <- !inner_scale, <- inner_add. f_equal. on_waves. ring. Qed.

  (** Waves of different length are eigenfunctions of ∂ₓ² with different eigenvalues. *)
  Lemma waves_orthogonal k l A B A' B' : k <> l -> inner (wave k A B) (wave l A' B') = 0.
  Proof.
    intros different.
    assert (curvature : forall k A B, slope (slope (wave k A B)) = - μ k ^ 2 ⊙ wave k A B).
    { intros. rewrite !slope_wave. on_waves. ring. }
    pose proof (inner_slope (slope (wave k A B)) (wave l A' B')) as green.
    rewrite (inner_slope (wave k A B)), !curvature, inner_symmetric, !inner_scale, inner_symmetric in green.
    apply (Rmult_eq_reg_l (μ k ^ 2 - μ l ^ 2)); [lra|].
    assert (ordered : (k < l \/ l < k)%nat) by lia.
    destruct ordered as [less | less]; apply μ_increasing in less; nra.
  Qed.

  Lemma waves_alike k A B A' B' :
    (0 < k)%nat -> inner (wave k A B) (wave k A' B') = L * ((A * A' + B * B') / 2).
  Proof.
    intros positive. apply μ_increasing in positive. unfold inner.
    replace (wave k A B ⊗ wave k A' B') with
      (constant ((A * A' + B * B') / 2) ⊕ slope (wave k A B ⊗ wave k (- B' / (2 * μ k)) (A' / (2 * μ k)))).
    - rewrite area_add, area_slope, area_constant. ring.
    - rewrite slope_mul, !slope_wave. on_waves.
      rewrite <- (Rmult_1_r ((A * A' + B * B') / 2)), <- (sin2_cos2 (μ k * x)). unfold Rsqr. field. lra.
  Qed.

  Definition mode k f : periodic L :=
    wave k (2 / L * inner f (wave k 1 0)) (2 / L * inner f (wave k 0 1)).

  Fixpoint projection (N : nat) f : periodic L :=
    match N with O => constant 0 | S n => projection n f ⊕ mode N f end.

  Lemma projection_add N f g : projection N (f ⊕ g) = projection N f ⊕ projection N g.
  Proof.
    induction N; cbn [projection]; unfold mode.
    - on_waves. ring.
    - rewrite IHN, !(inner_symmetric (f ⊕ g)), !inner_add, !(inner_symmetric (wave _ _ _)). on_waves. ring.
  Qed.

  Lemma projection_scale N r f : projection N (r ⊙ f) = r ⊙ projection N f.
  Proof.
    induction N; cbn [projection]; unfold mode.
    - on_waves. ring.
    - rewrite IHN, !(inner_symmetric (r ⊙ f)), !inner_scale, !(inner_symmetric (wave _ _ _)). on_waves. ring.
  Qed.

  Lemma slope_projection N f : slope (projection N f) = projection N (slope f).
  Proof.
    induction N; cbn [projection]; unfold mode; [apply slope_constant|].
    rewrite slope_add, IHN, !inner_slope, !slope_wave, !(inner_wave f _ (μ _ * _)). on_waves. ring.
  Qed.

  Lemma projection_symmetric N f g : inner f (projection N g) = inner g (projection N f).
  Proof.
    induction N; cbn [projection]; unfold mode; [now rewrite !inner_zero|].
    rewrite !inner_add, IHN, (inner_wave f), (inner_wave g _ (2 / L * _)). ring.
  Qed.

  Lemma projection_of_wave N k A B :
    (0 < k)%nat -> projection N (wave k A B) = if (k <=? N)%nat then wave k A B else constant 0.
  Proof.
    intros positive. induction N; cbn [projection]; unfold mode; [now destruct k|]. rewrite IHN.
    destruct (Nat.leb_spec k N), (Nat.leb_spec k (S N)); try lia.
    - rewrite !waves_orthogonal by lia. on_waves. ring.
    - replace (S N) with k by lia. rewrite !waves_alike by lia. on_waves. field. lra.
    - rewrite !waves_orthogonal by lia. on_waves. ring.
  Qed.

  Lemma projection_keeps_wave N k A B : (1 <= k <= N)%nat -> projection N (wave k A B) = wave k A B.
  Proof. intros. rewrite projection_of_wave by lia. destruct (Nat.leb_spec k N); [reflexivity | lia]. Qed.

  Lemma projection_zero N : projection N (constant 0) = constant 0.
  Proof.
    replace (constant 0) with (0 ⊙ constant 0 : periodic L) at 1 by (on_waves; ring).
    rewrite projection_scale. on_waves. ring.
  Qed.

  Lemma projection_twice N n f : (n <= N)%nat -> projection N (projection n f) = projection n f.
  Proof.
    induction n; intros; cbn [projection]; [apply projection_zero|].
    unfold mode. rewrite projection_add, IHn, projection_keeps_wave by lia. reflexivity.
  Qed.
End Fourier.

(** Numbers of Section 4, enclosed by interval arithmetic. *)
From Coq Require Import Reals.
From Interval Require Import Tactic.
From Wavecheck Require Import Sums.
Open Scope R_scope.

(** f 1 + ... + f n *)
Definition over_modes (n : nat) (f : R -> R) : R := sum n (fun k => f (IZR (Z.of_nat (S k)))).

(** The paper's noise of strength ε on 50 modes has C_Φ = 2 ε² k_th. *)
Definition k_th : R := over_modes 50 (fun m => 1 / (1 + m ^ 2) ^ 3).

(** The H¹ norm of the first 48 modes of the pulse, summed over its periodic images. *)
Definition norm_of_pulse : R :=
  sqrt (PI * over_modes 48 (fun k => (1 + k ^ 2) * (1 / cosh (PI * k / 12) / 12) ^ 2)).

Ltac enclose :=
  cbv [norm_of_pulse k_th over_modes sum Z.of_nat Pos.of_succ_nat Pos.succ cosh sinh]; interval with (i_prec 64).

(** The two long sums are enclosed once. *)
Lemma sums_are_enclosed :
  0.134296124665918 <= k_th <= 0.134296124665920 /\ 1.035579558303048 <= norm_of_pulse <= 1.035579558303050.
Proof. split; enclose. Qed.

(** T_0 for that norm, the slope -3/2 and T = 1.7. *)
Definition time_of_pulse (ε : R) : R :=
  let L := 2 * PI in let y_0 := - 3 / 2 in let T := 1.7 in
  let C_Φ := 2 * ε ^ 2 * k_th in let norm := norm_of_pulse in
  «blowUpTime; its value; where criticalSlope C_2 C_0; normH1(u_0) ↦ norm».

(** The rate k_th at which the energy grows; the embedding constants for L = 2π; and the time T_0 of
    the pulse, without noise and with ε = 1. *)
Theorem numbers_are_enclosed :
  let L := 2 * PI in
  let C_0 := «C_0; its value» in
  let C_L := «C_L; its value» in
  let T_calm := time_of_pulse 0 in
  let T_noisy := time_of_pulse 1 in
  («k_th; enclosed») /\
  («C_0; enclosed») /\
  («C_L; enclosed») /\
  («T_calm; enclosed») /\
  («T_noisy; enclosed»).
Proof.
  destruct sums_are_enclosed as [rate norm]. revert rate norm. cbv [time_of_pulse].
  generalize k_th, norm_of_pulse. intros. repeat (split; [enclose|]). enclose.
Qed.

(** The sign of the pressure, on real functions. *)
From Wavecheck Require Import Kernel Torus.

Definition pressure_of {calculus : Calculus} (u : field) : field := «pressure; its value; on fields; where H».

(** ΛH ≥ u²/2 at every point, for every smooth function of period L. The paper uses only ΛH ≥ 0. *)
Theorem pressure_has_a_floor (L x : R) :
  (* f is a smooth function of period L. *)
  forall (L_positive : 0 < L) (f : periodic L),
  let u := f x in
  let A := graph (@pressure_of (torus L_positive 0) f) x in
  «pressureFloor» /\ «pressurePositive».
Proof.
  intros L_positive f u A. enough (1 / 2 * u ^ 2 <= A) by (split; nra).
  set (pressure := @pressure_of (torus L_positive 0) f : periodic L).
  apply (pressure_above L x f (slope f) pressure (slope pressure));
    auto using repeats; try apply derivative_of.
  intros y. replace (pressure y - _) with (slope (slope pressure) y); [apply (derivative_of (slope pressure))|].
  unfold pressure, pressure_of. cbn [Λ torus]. rewrite smoothed_solves. simpl. lra.
Qed.

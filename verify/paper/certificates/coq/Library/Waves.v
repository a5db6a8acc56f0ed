(** What Theorems 2.1 and 3.2 speak of: a periodic function seen at one point, and an expectation. *)
From Wavecheck Require Export Derivatives.

(** u has the period L and the continuous derivative u'. *)
Definition periodic_C1 (L : R) (u u' : R -> R) : Prop :=
  has_derivative u u' /\ (forall x, continuous u' x) /\ forall x, u (x + L) = u x /\ u' (x + L) = u' x.

Definition H1_square (L : R) (u u' : R -> R) : R := RInt (fun x => u x * u x + u' x * u' x) 0 L.

(** The four numbers belong to one function u of mean zero. They are u, u' and the pressure A at one
    point, and the square of the H¹ norm. A is the periodic solution of A - A'' = u² + u'²/2. *)
Definition on_a_wave (L height slope pressure energy : R) : Prop :=
  exists (u u' A A' : R -> R) (x : R),
    periodic_C1 L u u' /\ RInt u 0 L = 0 /\
    periodic_C1 L A A' /\ has_derivative A' (fun x => A x - (u x ^ 2 + 1/2 * u' x ^ 2)) /\
    height = u x /\ slope = u' x /\ pressure = A x /\ energy = H1_square L u u'.

(** The expectation of every probability space obeys these laws. *)
Class Probability := {
  outcome : Type;
  has_mean : (outcome -> R) -> Prop;
  E : (outcome -> R) -> R;

  E_const : forall r, has_mean (fun _ => r) /\ E (fun _ => r) = r;
  E_linear : forall r X Y, has_mean X -> has_mean Y ->
    has_mean (fun ω => r * X ω + Y ω) /\ E (fun ω => r * X ω + Y ω) = r * E X + E Y;
  E_monotone : forall X Y, has_mean X -> has_mean Y -> (forall ω, X ω <= Y ω) -> E X <= E Y
}.

(** Each outcome lies on a wave, and the means that the proofs take are finite. *)
Definition random_wave {probability : Probability} (L : R) (height slope pressure energy : outcome -> R) : Prop :=
  (forall ω, on_a_wave L (height ω) (slope ω) (pressure ω) (energy ω)) /\
  has_mean (fun ω => height ω ^ 2) /\ has_mean slope /\ has_mean (fun ω => slope ω ^ 2) /\
  has_mean pressure /\ has_mean energy.

(** What the formulas mean: fields, the operators on them, and the laws that these obey.

    A theorem about fields holds in every structure with these laws. They are its hypotheses,
    not axioms, and the folder Model builds such a structure from real functions. *)
From Coq Require Import Reals List.
Open Scope R_scope.

(** A field depends on x, on t and on the state. A two-form needs two variations of the state. *)
Inductive direction := Space | Time | First | Second.

Class Calculus := {
  field : Type;
  point : Type;
  value : point -> field -> R;
  add : field -> field -> field;
  mul : field -> field -> field;
  const : R -> field;
  derivative : direction -> field -> field;
  Λ : field -> field;
  P_N : field -> field;
  integral : field -> R;

  (* Fields are real functions of a point. *)
  same_values : forall f g, (forall p, value p f = value p g) -> f = g;
  value_add : forall p f g, value p (add f g) = value p f + value p g;
  value_mul : forall p f g, value p (mul f g) = value p f * value p g;
  value_const : forall p r, value p (const r) = r;

  derivative_add : forall k f g, derivative k (add f g) = add (derivative k f) (derivative k g);
  derivative_mul : forall k f g,
    derivative k (mul f g) = add (mul (derivative k f) g) (mul f (derivative k g));
  derivative_const : forall k r, derivative k (const r) = const 0;
  derivative_swap : forall k l f, derivative k (derivative l f) = derivative l (derivative k f);

  (* Λ inverts 1 - ∂ₓ², which is one to one. *)
  Λ_inverts : forall f, derivative Space (derivative Space (Λ f)) = add (Λ f) (mul (const (-1)) f);
  helmholtz_kernel : forall f, derivative Space (derivative Space f) = f -> f = const 0;
  derivative_Λ : forall k f, derivative k (Λ f) = Λ (derivative k f);

  (* P_N is an orthogonal projection that commutes with the other operators. *)
  P_N_add : forall f g, P_N (add f g) = add (P_N f) (P_N g);
  P_N_scale : forall r f, P_N (mul (const r) f) = mul (const r) (P_N f);
  P_N_twice : forall f, P_N (P_N f) = P_N f;
  P_N_symmetric : forall f g, integral (mul f (P_N g)) = integral (mul (P_N f) g);
  derivative_P_N : forall k f, derivative k (P_N f) = P_N (derivative k f);
  P_N_Λ : forall f, P_N (Λ f) = Λ (P_N f);

  (* The integral is over a period. *)
  integral_add : forall f g, integral (add f g) = integral f + integral g;
  integral_scale : forall r f, integral (mul (const r) f) = r * integral f;
  integral_dx : forall f, integral (derivative Space f) = 0
}.

Declare Scope field_scope.
Delimit Scope field_scope with F.
Bind Scope field_scope with field.

Arguments const {_} _%R.
Arguments value {_} _ _%F.
Arguments derivative {_} _ _%F.
Arguments Λ {_} _%F.
Arguments P_N {_} _%F.
Arguments integral {_} _%F.

Notation dx := (derivative Space).
Notation dt := (derivative Time).
Infix "+" := add : field_scope.
Infix "*" := mul : field_scope.
Notation "r · f" := (mul (const r%R) f%F) (at level 40, left associativity).
Notation "- f" := (-1 · f) : field_scope.
Notation "f - g" := (add f (-1 · g)) : field_scope.
Notation "f == g" := (@eq field f%F g%F) (at level 70).

(** A polynomial in fields, so that Coq, and not the emitter, takes ∂S/∂u. [var n u] is the variable
    with the number n, and stands for the field u. *)
Inductive polynomial {calculus : Calculus} :=
  | zero
  | var (n : nat) (f : field)
  | polynomial_const (r : R)
  | plus (p q : polynomial)
  | times (p q : polynomial).

(** Indices are counted from 0. This says P 0, ..., P (n - 1). *)
Fixpoint for_each_index (n : nat) (P : nat -> Prop) : Prop :=
  match n with O => True | S O => P O | S k => P O /\ for_each_index k (fun i => P (S i)) end.

Definition matrix (rows : list (list R)) (i j : nat) : R := nth j (nth i rows nil) 0.

Section Vocabulary.
  Context {calculus : Calculus}.
  Open Scope field_scope.

  Fixpoint power (f : field) (n : nat) : field :=
    match n with O => const 1 | S O => f | S k => power f k * f end.

  Fixpoint field_sum (n : nat) (f : nat -> field) : field :=
    match n with O => const 0 | S k => field_sum k f + f k end.

  Definition entry (fields : list field) (i : nat) : field := nth i fields (const 0).

  Definition h1 (f g : field) : R := integral (f * g + dx f * dx g).

  (** An equation of one-forms holds for each variation d, and a wedge product takes the two. *)
  Definition for_both_variations (equation : (field -> field) -> Prop) : Prop :=
    equation (derivative First) /\ equation (derivative Second).

  Definition d (f : field) (variation : field -> field) : field := variation f.

  Definition wedge (α β : (field -> field) -> field) : field :=
    α (derivative First) * β (derivative Second) - α (derivative Second) * β (derivative First).

  (** This is what makes the noise additive. *)
  Definition independent_of_state (f : field) : Prop :=
    derivative First f = const 0 /\ derivative Second f = const 0.

  Definition polynomial_entry (polynomials : list polynomial) (i : nat) : polynomial := nth i polynomials zero.

  Fixpoint polynomial_power (p : polynomial) (n : nat) : polynomial :=
    match n with O => polynomial_const 1 | S O => p | S k => times (polynomial_power p k) p end.

  Definition short_plus p q := match p, q with zero, r | r, zero => r | _, _ => plus p q end.
  Definition short_times p q := match p, q with zero, _ | _, zero => zero | _, _ => times p q end.

  (** The derivative of p in the variable v. *)
  Fixpoint partial (v p : polynomial) : polynomial :=
    match p, v with
    | var m _, var n _ => if Nat.eqb n m then polynomial_const 1 else zero
    | plus p q, _ => short_plus (partial v p) (partial v q)
    | times p q, _ => short_plus (short_times (partial v p) q) (short_times p (partial v q))
    | _, _ => zero
    end.

  (** The polynomial with each variable's field in its place. *)
  Fixpoint at_fields (p : polynomial) : field :=
    match p with
    | zero => const 0
    | var _ f => f
    | polynomial_const r => const r
    | plus p q => at_fields p + at_fields q
    | times p q => at_fields p * at_fields q
    end.
End Vocabulary.

Notation "f ^ n" := (power f n%nat) : field_scope.
Arguments field_sum {_} _%nat _%F.
Arguments wedge {_} _%F _%F.

Declare Scope polynomial_scope.
Delimit Scope polynomial_scope with P.
Infix "+" := plus : polynomial_scope.
Infix "*" := times : polynomial_scope.
Notation "r · p" := (times (polynomial_const r%R) p) : polynomial_scope.
Notation "- p" := (-1 · p)%P : polynomial_scope.
Notation "p - q" := (p + -1 · q)%P : polynomial_scope.
Notation "p ^ n" := (polynomial_power p n%nat) : polynomial_scope.

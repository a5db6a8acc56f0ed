(** Proves identities between fields.

    Both sides and the hypotheses are normalised and taken at a point. What is left is linear
    arithmetic over the monomials. The strategies differ in what they draw from a hypothesis. *)
From Coq Require Export Reals Lra List.
From Wavecheck Require Export Expand Sums.
Export ListNotations.

Section Steps.
  Context {calculus : Calculus} (p : point).

  Lemma value_of_sum f g a b : value p f = a -> value p g = b -> value p (f + g) = a + b.
  Proof. intros <- <-. apply value_add. Qed.

  Lemma value_of_product f g a b : value p f = a -> value p g = b -> value p (f * g) = a * b.
  Proof. intros <- <-. apply value_mul. Qed.

  Lemma zero_plus f : const 0 + f == f.
  Proof. at_a_point; ring. Qed.

  Lemma plus_zero f : f + const 0 == f.
  Proof. at_a_point; ring. Qed.

  Lemma by_testing test {l r} f g :
    l = r -> integral (f + r * test) = integral (g + l * test) -> integral f = integral g.
  Proof. intros ->. rewrite !integral_add. lra. Qed.
End Steps.

Ltac evaluated p t :=
  lazymatch t with
  | add ?f ?g => let a := evaluated p f in let b := evaluated p g in constr:(value_of_sum p _ _ _ _ a b)
  | mul ?f ?g =>
      let a := evaluated p f in let b := evaluated p g in constr:(value_of_product p _ _ _ _ a b)
  | const ?r => constr:(value_const p r)
  | _ => constr:(eq_refl (value p t))
  end.

(** A proof of value p t = a polynomial in the values of single fields. *)
Ltac pointwise p t :=
  let normal := normalised t in let t' := right_side normal in
  let number := evaluated p t' in constr:(eq_trans (f_equal (value p) normal) number).

(** An equation of fields, as one of numbers. *)
Ltac equation_at p equation :=
  lazymatch type of equation with
  | ?f = ?g =>
      let left := pointwise p f in let right := pointwise p g in
      constr:(eq_trans (eq_sym left) (eq_trans (f_equal (value p) equation) right))
  end.

Ltac use p equation := let fact := equation_at p equation in generalize fact.

Ltac use_times p factor equation :=
  let fact := equation_at p equation in generalize (f_equal (Rmult (value p factor)) fact).

Ltac for_each_equation draw :=
  try match goal with equation : _ == _ |- _ => draw equation; clear equation; for_each_equation draw end.

(** Under P_N, f g and g f would count as two monomials. *)
Ltac order_factors :=
  repeat match goal with
  | |- context [P_N (?f * ?g)] =>
      lazymatch goal with
      | |- context [P_N (g * f)] =>
          tryif constr_eq f g then fail else replace (g * f)%F with (f * g)%F by (at_a_point; ring)
      end
  end.

(** Compares the sides at a point p, with the facts that [gather p] puts before the goal. *)
Ltac compare_sides gather :=
  apply same_values; let p := fresh "p" in intros p;
  lazymatch goal with
  | |- value _ ?f = value _ ?g =>
      let left := pointwise p f in let right := pointwise p g in
      refine (eq_trans left (eq_trans _ (eq_sym right)))
  end;
  gather p; order_factors; intros; lra.

Ltac compare_using draw := compare_sides ltac:(fun p => for_each_equation ltac:(fun given => draw p given)).

(** Uses an equation and its first n derivatives in x. *)
Ltac use_slopes n p equation :=
  use p equation; lazymatch n with O => idtac | S ?m => use_slopes m p (f_equal dx equation) end.

Ltac has_Λ := lazymatch goal with |- context [Λ _] => idtac | _ : context [Λ _] |- _ => idtac end.

Ltac equal_fields :=
  first
    [ compare_using use
    | compare_using ltac:(use_slopes 1%nat)
    | has_Λ; apply helmholtz_injective; compare_using ltac:(use_slopes 3%nat)
    | compare_using ltac:(fun p given => use_slopes 2%nat p given; use p (f_equal dt given)) ].

(** Brings the values at named points to the same form as those at p. *)
Ltac simplify_values :=
  repeat match goal with
  | |- context [value ?p ?t] =>
      let simpler := pointwise p t in let number := right_side simpler in
      tryif constr_eq number (value p t) then fail else rewrite simpler
  | given : context [value ?p ?t] |- _ =>
      let simpler := pointwise p t in let number := right_side simpler in
      tryif constr_eq number (value p t) then fail else rewrite simpler in given
  end.

Ltac unfold_vocabulary :=
  cbv [power h1 d wedge for_both_variations for_each_index sum field_sum entry matrix nth Nat.eqb
    at_fields partial polynomial_entry polynomial_power short_plus short_times] in *.

(** t without the zero terms of its matrices, which would slow each later step. *)
Ltac pruned t :=
  lazymatch t with
  | 0 · ?f => constr:(zero_times f)
  | @add ?calculus ?f ?g =>
      let both := on_both pruned (@add calculus) f g in
      lazymatch right_side both with
      | add (const 0) ?h => constr:(eq_trans both (zero_plus h))
      | add ?h (const 0) => constr:(eq_trans both (plus_zero h))
      | _ => both
      end
  | ?r · ?f => let inner := pruned f in constr:(f_equal (mul (const r)) inner)
  | derivative ?k ?f => let inner := pruned f in constr:(f_equal (derivative k) inner)
  | _ => constr:(eq_refl t)
  end.

(** The hypotheses, in the order in which they are written, and one goal for each case. *)
Ltac take_apart :=
  unfold_vocabulary;
  repeat lazymatch goal with
  | |- _ /\ _ -> _ => refine (and_ind _)
  | |- ?f == ?g -> _ =>
      let left := pruned f in let right := pruned g in let given := fresh in
      intros given; generalize (eq_trans (eq_sym left) (eq_trans given right)); clear given; intro
  | |- forall _, _ => intro
  | given : _ /\ _ |- _ => revert given
  | |- _ /\ _ => split
  end;
  try lazymatch goal with
  | |- ?f == ?g => let left := pruned f in let right := pruned g in refine (eq_trans left (eq_trans _ (eq_sym right)))
  end.

(** A field that is given as a slope is replaced by that slope. *)
Ltac eliminate_slopes := repeat match goal with given : dx _ = ?f |- _ => is_var f; subst f end.

(** And a rate that is given is replaced by what it equals. *)
Ltac eliminate_rates := repeat match goal with given : dt _ = _ |- _ => rewrite given; clear given end.

(** What follows is called by the generated files. *)

Ltac identity :=
  take_apart; eliminate_slopes; simplify_values;
  lazymatch goal with |- @eq R _ _ => lra | _ => equal_fields end.

Ltac identity_of_one_forms :=
  take_apart; eliminate_slopes;
  let variation := lazymatch goal with |- context [First] => First | _ => Second end in
  compare_using ltac:(fun p given => use p (f_equal (derivative variation) given)).

(** Takes the wedge product of the last hypothesis with the last field, and so on back. *)
Ltac wedge_rows p fields :=
  lazymatch fields with
  | [] => idtac
  | ?z :: ?earlier =>
      lazymatch goal with
      | row : _ == _ |- _ =>
          use_times p (derivative Second z) (f_equal (derivative First) row);
          use_times p (derivative First z) (f_equal (derivative Second) row);
          clear row
      end;
      wedge_rows p earlier
  end.

Ltac identity_of_two_forms fields :=
  take_apart; let backwards := eval cbv [rev app] in (rev fields) in
  compare_sides ltac:(fun p => wedge_rows p backwards).

Ltac without_projections f :=
  lazymatch f with
  | context [P_N _] =>
      let plain := differentiated f in let terms := followed_by plain expanded in
      let g := right_side terms in let dropped := unprojected g in
      constr:(eq_trans (f_equal integral terms) dropped)
  | _ => constr:(eq_refl (integral f))
  end.

(** Brings the goal to the form integral f = integral g. *)
Ltac join_integrals :=
  unfold Rminus; rewrite ?Rplus_0_l;
  repeat match goal with |- context [- integral ?f] => replace (- integral f) with (-1 * integral f) by ring
                       | |- context [- (?r * integral ?f)] => rewrite (Ropp_mult_distr_l r (integral f))
                       | _ => progress rewrite <- ?integral_scale, <- ?integral_add end;
  try lazymatch goal with |- _ = 0 => refine (eq_trans _ integral_zero) end;
  lazymatch goal with
  | |- integral ?f = integral ?g =>
      let left := without_projections f in let right := without_projections g in
      refine (eq_trans left (eq_trans _ (eq_sym right)))
  end.

(** Without one, a further strategy would only repeat the first, and a refusal would take long. *)
Ltac has_equation := lazymatch goal with _ : _ == _ |- _ => idtac end.

Ltac equal_integrands :=
  first
    [ compare_sides ltac:(fun p => idtac)
    | has_equation; equal_fields
    | has_equation;
      match goal with
      | u : field |- _ =>
          compare_using ltac:(fun p given => use_times p u given; use_times p (dx u) (f_equal dx given))
      end ].

(** The weak form of an equation: it is multiplied by a field of S_N, and integrated. *)
Ltac weak_form :=
  match goal with
  | _ : P_N ?test = ?test, equation : _ == _ |- _ =>
      apply (by_testing test _ _ equation); join_integrals; apply f_equal; compare_sides ltac:(fun p => idtac)
  end.

(** The integrands differ by the slope of [primitive]. *)
Tactic Notation "identity_of_integrals" uconstr(primitive) :=
  take_apart; eliminate_slopes; eliminate_rates; join_integrals;
  first [refine (by_parts primitive _ _ _); unfold_vocabulary; equal_integrands | weak_form].

(** Adds a real parameter s to a calculus, and makes one direction the true derivative in s.

    The new fields are the finite sums of a(s) f, with a smooth and f an old field. The operators
    act at each s, and the integral is taken at a chosen s. *)
From Coq Require Import FunctionalExtensionality Classical_Prop Description.
From Wavecheck Require Import Periodic Laws.

(** Some field grows at the rate 1 in this direction, so its derivative is not idle. *)
Definition has_coordinate (calculus : Calculus) (k : direction) : Prop := exists f, derivative k f = const 1.

Section Families.
  Context (base : Calculus) (parameter : direction) (chosen : R).
  Hypothesis not_space : parameter <> Space.

  (** [moves F F']: F is such a sum, and F' is its derivative term by term. *)
  Inductive moves : (R -> field) -> (R -> field) -> Prop :=
    | one_term a f F F' :
        smooth a -> (forall s, F s = a s · f) -> (forall s, F' s = Derive a s · f) -> moves F F'
    | two_sums G G' H H' F F' :
        moves G G' -> moves H H' ->
        (forall s, F s == G s + H s) -> (forall s, F' s == G' s + H' s) -> moves F F'.

  Lemma moves_truly F F' p : moves F F' -> has_derivative (fun s => value p (F s)) (fun s => value p (F' s)).
  Proof.
    induction 1 as [a f F F' a_smooth is is' | G G' H H' F F' _ ? _ ? is is']; intros s; rewrite is'.
    - apply (is_derive_ext (fun s => a s * value p f)); [intros; now rewrite is, value_mul, value_const|].
      pose proof (smooth_has_derivative a a_smooth). rewrite value_mul, value_const. differentiate. ring.
    - apply (is_derive_ext (fun s => value p (G s) + value p (H s))); [intros; now rewrite is, value_add|].
      rewrite value_add. now apply @is_derive_plus.
  Qed.

  Lemma moves_one_way F F' F'' : moves F F' -> moves F F'' -> F' = F''.
  Proof.
    intros one other. extensionality s. apply same_values. intros p.
    now rewrite <- (is_derive_unique _ _ _ (moves_truly _ _ p one s)),
      <- (is_derive_unique _ _ _ (moves_truly _ _ p other s)).
  Qed.

  Lemma moves_on F F' : moves F F' -> exists F'', moves F' F''.
  Proof.
    induction 1 as [a f | G G' H H' F F' _ [G'' ?] _ [H'' ?]].
    - exists (fun s => Derive (Derive a) s · f). apply (one_term (Derive a) f); auto using smooth_Derive.
    - exists (fun s => G'' s + H'' s)%F. now apply (two_sums G' G'' H' H'').
  Qed.

  Lemma moves_not f : moves (fun _ => f) (fun _ => const 0).
  Proof. apply (one_term (fun _ => 1) f); [apply smooth_const | |]; intros; rewrite ?Derive_const; at_a_point; ring. Qed.

  Lemma moves_add F F' G G' :
    moves F F' -> moves G G' -> moves (fun s => F s + G s)%F (fun s => F' s + G' s)%F.
  Proof. intros. now apply (two_sums F F' G G'). Qed.

  Lemma moves_mul F F' G G' :
    moves F F' -> moves G G' -> moves (fun s => F s * G s)%F (fun s => F' s * G s + F s * G' s)%F.
  Proof.
    intros moving. revert G G'.
    induction moving as [a f F F' a_smooth is is' | ? ? ? ? F F' _ one _ other is is']; intros K K' moving.
    - induction moving as [b g K K' b_smooth also also' | ? ? ? ? K K' _ one _ other also also'].
      + apply (one_term (fun s => a s * b s) (f * g)%F); intros s; [now apply differentiable_mul | |].
        * rewrite is, also. at_a_point; ring.
        * rewrite is, is', also, also', Derive_mult by (eexists; now apply smooth_has_derivative).
          at_a_point; ring.
      + apply (two_sums _ _ _ _ _ _ one other); intros s; rewrite also, ?also'; at_a_point; ring.
    - apply (two_sums _ _ _ _ _ _ (one _ _ moving) (other _ _ moving)); intros s;
        rewrite is, ?is'; at_a_point; ring.
  Qed.

  Definition linear (T : field -> field) : Prop :=
    (forall f g, T (f + g)%F == T f + T g) /\ (forall r f, T (r · f) = r · T f).

  Lemma moves_under T F F' : linear T -> moves F F' -> moves (fun s => T (F s)) (fun s => T (F' s)).
  Proof.
    intros [additive homogeneous].
    induction 1 as [a f F F' ? is is' | ? ? ? ? F F' _ one _ other is is'].
    - apply (one_term a (T f)); auto; intros s; now rewrite ?is, ?is'.
    - apply (two_sums _ _ _ _ _ _ one other); intros s; now rewrite ?is, ?is'.
  Qed.

  Lemma derivative_linear k : linear (derivative k).
  Proof. split; auto using derivative_add, derivative_scale. Qed.

  Lemma P_N_linear : linear P_N.
  Proof. split; auto using P_N_add, P_N_scale. Qed.

  Lemma Λ_linear : linear Λ.
  Proof.
    split; intros; apply helmholtz_injective;
      rewrite ?derivative_add, ?derivative_scale, !Λ_inverts; at_a_point; ring.
  Qed.

  Record family := Family { member :> R -> field; is_sum : exists F', moves member F' }.

  Lemma same_members (F G : family) : (forall s, F s = G s) -> F = G.
  Proof.
    destruct F as [F], G as [G]. simpl. intros equal. apply functional_extensionality in equal.
    subst. f_equal. apply proof_irrelevance.
  Qed.

  Lemma velocity_exists (F : family) : {F' | moves F F'}.
  Proof.
    apply constructive_definite_description. destruct (is_sum F) as [F' moving].
    exists F'. split; eauto using moves_one_way.
  Qed.

  Definition velocity (F : family) : family :=
    Family _ (moves_on _ _ (proj2_sig (velocity_exists F))).

  Lemma velocity_moves (F : family) : moves F (velocity F).
  Proof. exact (proj2_sig (velocity_exists F)). Qed.

  Definition family_of {F F'} (moving : moves F F') : family := Family F (ex_intro _ F' moving).

  Lemma velocity_of {F F'} (moving : moves F F') s : velocity (family_of moving) s = F' s.
  Proof. now rewrite (moves_one_way _ _ _ (velocity_moves (family_of moving)) moving). Qed.

  Definition at_rest f := family_of (moves_not f).
  Definition family_add F G := family_of (moves_add _ _ _ _ (velocity_moves F) (velocity_moves G)).
  Definition family_mul F G := family_of (moves_mul _ _ _ _ (velocity_moves F) (velocity_moves G)).
  Definition memberwise {T} (T_linear : linear T) F := family_of (moves_under T _ _ T_linear (velocity_moves F)).

  Lemma same_direction (k l : direction) : {k = l} + {k <> l}.
  Proof. decide equality. Defined.

  Definition family_derivative (k : direction) (F : family) : family :=
    if same_direction k parameter then velocity F else memberwise (derivative_linear k) F.

  Lemma family_dx F : family_derivative Space F = memberwise (derivative_linear Space) F.
  Proof. unfold family_derivative. destruct same_direction; congruence. Qed.

  Ltac member_by_member :=
    intros; unfold family_derivative; repeat destruct same_direction; try congruence;
    apply same_members; intros; unfold at_rest, family_add, family_mul, memberwise;
    rewrite ?velocity_of; cbn [member family_of].

  Definition families : Calculus.
  Proof.
    refine {|
      field := family; point := R * point; value := fun sp F => value (snd sp) (F (fst sp));
      add := family_add; mul := family_mul; const := fun r => at_rest (const r);
      derivative := family_derivative; Λ := memberwise Λ_linear; P_N := memberwise P_N_linear;
      integral := fun F => integral (F chosen)
    |}.
    - abstract (intros F G equal; apply same_members; intros s; apply same_values; intros p;
        exact (equal (s, p))).
    - intros. apply value_add.
    - intros. apply value_mul.
    - intros. apply value_const.
    - abstract (member_by_member; auto using derivative_add).
    - abstract (member_by_member; auto using derivative_mul).
    - abstract (member_by_member; auto using derivative_const).
    - abstract (member_by_member; auto using derivative_swap).
    - abstract (member_by_member; apply Λ_inverts).
    - abstract (intros F; rewrite !family_dx; intros solves; apply same_members; intros s;
        apply helmholtz_kernel, (f_equal (fun G : family => G s) solves)).
    - abstract (member_by_member; auto using derivative_Λ).
    - abstract (member_by_member; apply P_N_add).
    - abstract (member_by_member; apply P_N_scale).
    - abstract (member_by_member; apply P_N_twice).
    - intros. apply P_N_symmetric.
    - abstract (member_by_member; auto using derivative_P_N).
    - abstract (member_by_member; apply P_N_Λ).
    - intros. apply integral_add.
    - intros. apply integral_scale.
    - abstract (intros F; rewrite family_dx; apply integral_dx).
  Defined.

  (** The derivative in the new direction is the one of analysis. *)
  Lemma true_derivative (F : @field families) p :
    has_derivative (fun s => @value families (s, p) F)
      (fun s => @value families (s, p) (@derivative families parameter F)).
  Proof.
    simpl. unfold family_derivative. destruct same_direction; [|congruence].
    apply moves_truly, velocity_moves.
  Qed.

  Lemma moves_uniformly : moves (fun s => const s) (fun _ => const 1).
  Proof.
    apply (one_term (fun s => s) (const 1)); intros s; rewrite ?Derive_id; try (at_a_point; ring).
    destruct s; [easy|]. exists (fun _ => 1). split; [intros; now auto_derive | apply smooth_const].
  Qed.

  Lemma new_direction_moves : has_coordinate families parameter.
  Proof. exists (family_of moves_uniformly). simpl. member_by_member. reflexivity. Qed.

  Lemma old_direction_moves k : k <> parameter -> has_coordinate base k -> has_coordinate families k.
  Proof. intros other [f unit_rate]. exists (at_rest f). simpl. member_by_member. exact unit_rate. Qed.
End Families.

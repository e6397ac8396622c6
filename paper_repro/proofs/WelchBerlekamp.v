(* Welch-Berlekamp decoding with re-encoding: Section 4.1 and Algorithm 1 of Morgan Barbier,
   "Re-encoding reformulation and application to Welch-Berlekamp algorithm".

   The received word is the list P of the points (alpha_i, y_i), and its first k points are
   re-encoded. P may be in any order, so those are any k positions. Interpolation.v explains the
   notation; in particular, deg p <= d is written size p <= d + 1. *)
From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect ssralg zmodp poly polydiv matrix mxalgebra mxpoly.
From Barbier Require Import Interpolation Reencoding.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Definitions.
Variables (F : fieldType) (P : seq (F * F)) (k : nat).
Implicit Types (f : {poly F}) (Q S : {poly {poly F}}).

Local Notation n := (size P).

(* The correction capacity t of the code. *)
Definition capacity := (n - k)./2.
Local Notation t := capacity.

(* The Hamming distance from the word to the codeword of f. *)
Definition errors f := count (fun pt => f.[pt.1] != pt.2) P.

(* f is a message whose codeword is within t of the word. *)
Definition close f := (size f <= k)%N && (errors f <= t)%N.

(* L_k passes through the re-encoded points, and Z_k vanishes on their abscissas. *)
Definition L_k := lagrange (take k P).
Definition Z_k := vanishing (unzip1 (take k P)).

(* The n - k reduced points, whose ordinates are (y_i - L_k(alpha_i)) / Z_k(alpha_i). *)
Definition reduced := divided Z_k (translated L_k (drop k P)).

(* Q = Q_0 + Q_1 Y is not zero and passes through the points, with deg Q_0 < a and deg Q_1 < b. *)
Definition solves points a b Q :=
  [/\ Q != 0, (size Q <= 2)%N, IP points 1 Q, (size (Q`_0)%R <= a)%N & (size (Q`_1)%R <= b)%N].

(* The Welch-Berlekamp problem has deg Q_0 <= n - t - 1 and deg Q_1 <= n - t - k. *)
Definition solves_original Q := solves P (n - t) (n - t - k).+1 Q.

(* The reduced problem has deg S_0 <= n - t - k - 1 and deg S_1 <= n - t - k. *)
Definition solves_reduced S := solves reduced (n - t - k) (n - t - k).+1 S.

(* The lift of S is R(X, Y - L_k), where R = S_0 Z_k + S_1 Y. The paper prints Y + L_k. *)
Definition lifted S := restore_zeros Z_k 1 S \Po ('Y - L_k%:P).
Definition lifted_as_printed S := restore_zeros Z_k 1 S \Po ('Y + L_k%:P).

(* The last step of Algorithm 1 returns -Q_0 / Q_1. *)
Definition y_root Q := - Q`_0 %/ Q`_1.

(* That step with the branch for failure that the paper leaves out. *)
Definition decode Q := if (Q`_1 %| Q`_0) && close (y_root Q) then Some (y_root Q) else None.

End Definitions.

(** Polynomials of Y-degree at most 1 *)

Section Linear.
Variable F : fieldType.
Implicit Types (p q L Z : {poly F}) (Q S : {poly {poly F}}) (P : seq (F * F)).

Lemma horner_linear Q p : (size Q <= 2)%N -> Q.[p] = Q`_0 + Q`_1 * p.
Proof. by move/horner_coef_wide->; rewrite !big_ord_recl big_ord0 mulr1 addr0. Qed.

Lemma linearE Q : (size Q <= 2)%N -> Q = Poly [:: Q`_0; Q`_1].
Proof.
move=> le_Q; apply/polyP => -[|[|j]]; rewrite coef_Poly //= nth_nil.
by rewrite nth_default // (leq_trans le_Q).
Qed.

Lemma linear_eq0 Q : (size Q <= 2)%N -> (Q == 0) = (Q`_0 == 0) && (Q`_1 == 0).
Proof.
move=> le_Q; apply/eqP/andP => [-> | [/eqP Q0 /eqP Q1]]; first by rewrite !coef0.
by rewrite (linearE le_Q) Q0 Q1 /= !cons_poly_def !(mul0r, add0r).
Qed.

Lemma shift_linear Q L : (size Q <= 2)%N -> Q \Po ('Y + L%:P) = Poly [:: Q`_0 + Q`_1 * L; Q`_1].
Proof.
move=> /linearE{1}-> /=; rewrite !cons_poly_def !comp_poly_MXaddC comp_poly0 !mul0r !add0r.
by rewrite mulrDr polyCD polyCM addrAC addrA.
Qed.

Lemma restore_linear Z S : (size S <= 2)%N -> restore_zeros Z 1 S = Poly [:: S`_0 * Z; S`_1].
Proof.
move=> le_S; apply/polyP => j; have -> : (restore_zeros Z 1 S)`_j = S`_j * Z ^+ (1 - j).
  by rewrite coef_poly; case: ltnP => // /(nth_default 0)->; rewrite mul0r.
by rewrite {1}(linearE le_S) !coef_Poly; case: j => [|[|j]]; rewrite //= mulr1.
Qed.

Lemma size_mul_le p q a b : (size p <= a.+1 -> size q <= b -> size (p * q)%R <= a + b)%N.
Proof.
move=> le_p le_q; rewrite (leq_trans (size_mul_leq _ _)) // -subn1 leq_subLR add1n -addSn.
exact: leq_add.
Qed.

(* Adding a short polynomial does not change whether p is short. *)
Lemma size_add_le p q a : (size q <= a -> (size (p + q)%R <= a) = (size p <= a))%N.
Proof.
move=> le_q; apply/idP/idP => le_p; [rewrite -(addrK q p) |];
  by rewrite (leq_trans (size_add _ _)) // geq_max le_p ?size_opp.
Qed.

(* With more unknowns than points, the linear system has a nonzero solution. *)
Lemma linear_exists P a b : (size P < a + b)%N -> exists S, solves P a b S.
Proof.
set n := size P => underdetermined; pose x j := (P`_j).1; pose y j := (P`_j).2.
pose M := col_mx (\matrix_(i < a, j < n) x j ^+ i) (\matrix_(i < b, j < n) (x j ^+ i * y j)).
have /rowV0Pn[v /sub_kermxP] : kermx M != 0.
  by rewrite -mxrank_eq0 mxrank_ker -lt0n subn_gt0 (leq_ltn_trans (rank_leq_col M)).
rewrite -[v]hsubmxK mul_row_col row_mx_eq0; move: (lsubmx v) (rsubmx v) => u w kernel nz.
exists (Poly [:: rVpoly u; rVpoly w]); rewrite /solves linear_eq0 ?size_Poly // !coef_Poly.
split; rewrite ?size_poly //; first by rewrite /= !(raddf_eq0 _ (can_inj (@rVpolyK _ _))).
move=> _ /(nthP 0)[j lt_j <-]; apply/mult1; rewrite horner_linear ?size_Poly // !coef_Poly /=.
move/rowP/(_ (Ordinal lt_j)): kernel; rewrite !mxE => kernel; rewrite -[RHS]kernel.
rewrite hornerD hornerM hornerC !horner_poly mulr_suml.
by congr (_ + _); apply: eq_bigr => i _; rewrite valK mxE ?mulrA.
Qed.

End Linear.

Section Theory.
Variables (F : fieldType) (P : seq (F * F)) (k : nat).
Hypothesis distinct : uniq (unzip1 P).
Hypothesis le_kn : (k <= size P)%N.
Implicit Types (f : {poly F}) (Q S : {poly {poly F}}).

Local Notation n := (size P).
Local Notation t := (capacity P k).
Local Notation L := (L_k P k).
Local Notation Z := (Z_k P k).
Local Notation xs := (unzip1 (take k P)).
Local Notation rest := (translated L (drop k P)).

(** The setting is that of Propositions 2 and 3 *)

Let distinct_xs : uniq xs.
Proof. by rewrite /unzip1 map_take take_uniq. Qed.

Let apart pt : pt \in rest -> pt.1 \notin xs.
Proof.
case/mapP=> pt' later -> /=; move: distinct; rewrite -{1}(cat_take_drop k P) /unzip1 map_cat.
by rewrite cat_uniq => /and3P[_ /hasPn-> //]; apply: map_f.
Qed.

Lemma translated_word : translated L P = zeros xs ++ rest.
Proof.
rewrite -(translated_through (lagrange_through distinct_xs)).
by rewrite /translated -map_cat cat_take_drop.
Qed.

Lemma size_L : (size L <= k)%N.
Proof. by rewrite (leq_trans (size_lagrange _)) // size_takel. Qed.

Lemma size_Z : size Z = k.+1.
Proof. by rewrite size_vanishing size_map size_takel. Qed.

Lemma capacity_twice : (t + t <= n - k)%N.
Proof. by rewrite addnn -geq_half_double. Qed.

Lemma capacity_le : (t <= n - k)%N.
Proof. exact: leq_trans (leq_addr _ _) capacity_twice. Qed.

(* Subtraction of natural numbers stops at 0, but that never happens in the bounds. *)
Lemma bounds_add : (n - t - k + k = n - t)%N.
Proof. by rewrite subnAC addnBAC ?capacity_le // subnK. Qed.

(** The lift *)

(* Q_0 = S_0 Z - S_1 L_k, and Q_1 = S_1. *)
Theorem lift_formula S : (size S <= 2)%N -> lifted P k S = Poly [:: S`_0 * Z - S`_1 * L; S`_1].
Proof.
move=> le_S; rewrite /lifted restore_linear // -polyCN shift_linear ?size_Poly //.
by rewrite !coef_Poly mulrN.
Qed.

(* The points: Proposition 3 with s = 1, and then Proposition 2. *)
Lemma lift_points S : (size S <= 2)%N -> IP (reduced P k) 1 S <-> IP P 1 (lifted P k S).
Proof.
move=> le_S; rewrite (proposition_3 distinct_xs apart le_S) (proposition_2 P 1 _ L).
by rewrite translated_word /lifted -polyCN shift_shift subrr addr0 comp_polyXr.
Qed.

(* The degrees: S_1 L_k is within the bound on Q_0, so that bound is one on S_0 Z. *)
Lemma lift_degrees (S_0 S_1 : {poly F}) : (size S_1 <= (n - t - k).+1)%N ->
  (size (S_0 * Z - S_1 * L)%R <= n - t)%N = (size S_0 <= n - t - k)%N.
Proof.
move=> le_S1; rewrite -{1}bounds_add size_add_le; last by rewrite size_opp size_mul_le ?size_L.
have [-> | nz] := eqVneq S_0 0; first by rewrite mul0r size_poly0.
by rewrite size_mul ?vanishing_neq0 // size_Z addnS leq_add2r.
Qed.

Lemma lift_eq0 S : (size S <= 2)%N -> (lifted P k S == 0) = (S == 0).
Proof.
move=> le_S; rewrite comp_poly2_eq0 ?size_XsubC // -!size_poly_eq0.
by rewrite (rescales_size (vanishing_neq0 _) (restore_rescales _ le_S)).
Qed.

(* Section 4.1 and its converse. *)
Theorem lift_solves S : (size S <= 2)%N ->
  solves_reduced P k S <-> solves_original P k (lifted P k S).
Proof.
move=> le_S; rewrite /solves_reduced /solves_original /solves lift_eq0 //.
have points := lift_points le_S; rewrite lift_formula // in points *; rewrite !coef_Poly size_Poly.
by split=> -[nz _ /points sol le_0 le_1]; split=> //; move: le_0; rewrite /= lift_degrees.
Qed.

(* The lift is a bijection between the two sets of solutions. *)
Theorem lift_onto Q : solves_original P k Q -> exists2 S, solves_reduced P k S & Q = lifted P k S.
Proof.
move=> solQ; have [_ le_Q /(proposition_2 _ _ _ L)] := solQ.
rewrite translated_word => /IP_cat[/(IP_zeros _ distinct_xs)/(_ 0%N) + _] _ _.
rewrite shift_linear // coef_Poly expr1 /= => /dvdpP[S_0 Z_divides].
pose S := Poly [:: S_0; Q`_1]; have le_S : (size S <= 2)%N := size_Poly _.
have QE : Q = lifted P k S by rewrite lift_formula // !coef_Poly [_`_0]/= -Z_divides addrK -linearE.
by exists S => //; apply/(lift_solves le_S); rewrite -QE.
Qed.

Theorem lift_injective S S' : (size S <= 2)%N -> (size S' <= 2)%N ->
  lifted P k S = lifted P k S' -> S = S'.
Proof.
move=> le_S le_S'; rewrite !lift_formula // => /polyP same.
have := same 0%N; have := same 1%N; rewrite !coef_Poly /= => same_1.
rewrite same_1 => /addIr/(mulIf (vanishing_neq0 _)) same_0.
by rewrite (linearE le_S) same_0 same_1 -linearE.
Qed.

(** Decoding *)

(* The reduced problem has a solution for every word, however far from the code. *)
Theorem reduced_solvable : exists S, solves_reduced P k S.
Proof.
apply: linear_exists; rewrite !size_map size_drop addnS ltnS subnAC.
by rewrite -leq_subLR (subKn capacity_le) (leq_subRL _ capacity_le) capacity_twice.
Qed.

(* Q(X, f) has degree below n - t, and vanishes at the n - t or more correct positions. *)
Lemma message_is_root Q f : solves_original P k Q -> close P k f -> Q.[f] = 0.
Proof.
move=> [_ le_Q solQ le_0 le_1] /andP[le_f few].
pose correct := [seq pt <- P | f.[pt.1] == pt.2].
apply: (@root_step _ correct 1).
- exact: subseq_uniq (map_subseq _ (filter_subseq _ _)) distinct.
- by move=> pt; rewrite mem_filter => /andP[_ /solQ].
- by move=> pt; rewrite mem_filter => /andP[/eqP].
apply: (@leq_trans (n - t)).
  by rewrite horner_linear // size_add_le // -bounds_add size_mul_le.
rewrite muln1 size_filter leq_subLR -(count_predC (fun pt => f.[pt.1] == pt.2)).
by rewrite addnC leq_add2r.
Qed.

(* Algorithm 1 without re-encoding: Q_1 is not zero, and Q = Q_1 (Y - f). *)
Theorem welch_berlekamp Q f : solves_original P k Q -> close P k f ->
  Q`_1 != 0 /\ - Q`_0 = f * Q`_1.
Proof.
move=> solQ /(message_is_root solQ); have [nz le_Q _ _ _] := solQ.
rewrite horner_linear // mulrC => /eqP; rewrite addr_eq0 => /eqP Q0; rewrite Q0 opprK; split=> //.
by apply: contraNneq nz => Q1; rewrite linear_eq0 // Q0 Q1 mulr0 oppr0 eqxx.
Qed.

(* Algorithm 1 with re-encoding: every solution of the reduced problem gives back the message, as
   the exact quotient -Q_0 / Q_1 of its lift. *)
Theorem reencoded_welch_berlekamp S f : solves_reduced P k S -> close P k f ->
  let Q := lifted P k S in [/\ Q`_1 != 0, Q`_1 %| Q`_0 & y_root Q = f].
Proof.
move=> solS near Q; have solQ : solves_original P k Q by apply/lift_solves => //; case: solS.
have [nz factor] := welch_berlekamp solQ near.
by rewrite /y_root -dvdpNr factor mulpK // dvdp_mulIr.
Qed.

(* The same message, read from S with no lift. *)
Theorem message_from_reduced S f : solves_reduced P k S -> close P k f ->
  f = L - (S`_0 * Z) %/ S`_1.
Proof.
move=> solS /(reencoded_welch_berlekamp solS)[]; have [_ le_S _ _ _] := solS.
rewrite /y_root lift_formula // !coef_Poly /= => nz _ <-.
by rewrite opprB divpD divpN mulKp.
Qed.

(* With its branch for failure, the decoder returns f exactly when f is within t of the word. So
   it fails exactly when no codeword is. *)
Theorem decode_correct S f : solves_reduced P k S ->
  decode P k (lifted P k S) = Some f <-> close P k f.
Proof.
rewrite /decode => solS; split=> [|near]; first by case: ifP => // /andP[_ near] [<-].
by have [_ -> ->] := reencoded_welch_berlekamp solS near; rewrite near.
Qed.

(** The sign as printed *)

(* It makes no difference in characteristic 2, where all the paper's experiments are. *)
Theorem printed_sign_char2 S : 2%N \in [char F] -> lifted_as_printed P k S = lifted P k S.
Proof.
by do 2!move/(rmorph_char (polyC_rmorphism _)); rewrite /lifted => /oppr_char2->.
Qed.

(* In general, it returns f - 2 L_k in place of the message f. *)
Theorem printed_sign_root S f : solves_reduced P k S -> close P k f ->
  y_root (lifted_as_printed P k S) = f - L *+ 2.
Proof.
move=> solS near; have [_ le_S _ _ _] := solS; have [+ _ _] := reencoded_welch_berlekamp solS near.
rewrite lift_formula // coef_Poly /= (message_from_reduced solS near) => nz.
rewrite /y_root /lifted_as_printed restore_linear // shift_linear ?size_Poly // !coef_Poly /=.
by rewrite divpN divpD mulKp // !opprD addrACA subrr add0r.
Qed.

End Theory.

(* In any other characteristic the printed lift is wrong. Take n = k = 1 and the point (0, 1).
   S = Y solves the reduced problem, but its printed lift Y + 1 misses that point. *)
Theorem printed_sign_wrong (F : fieldType) : 2%:R != 0 :> F ->
  let P : seq (F * F) := [:: (0, 1)] in
  solves_reduced P 1 'Y /\ ~ IP P 1 (lifted_as_printed P 1 'Y).
Proof.
move=> two_neq0 P; split.
  by split; rewrite ?polyX_eq0 ?size_polyX ?coefX ?size_poly0 ?size_poly1.
have L_at0 : (L_k P 1).[0] = 1 by apply: (@lagrange_through _ P isT (0, 1)); rewrite inE.
move/(_ _ (mem_head _ _))/mult1; apply/eqP.
rewrite horner_comp restore_linear ?size_polyX // horner_linear ?size_Poly // !coef_Poly /=.
by rewrite !coefX mul0r add0r mul1r hornerD hornerX hornerC hornerD hornerC L_at0.
Qed.

(* So Section 4.1, as printed, is false over GF(3). *)
Theorem printed_sign_wrong_GF3 : exists (P : seq ('F_3 * 'F_3)) k S,
  [/\ uniq (unzip1 P), (0 < k <= size P)%N, solves_reduced P k S
    & ~ solves_original P k (lifted_as_printed P k S)].
Proof.
have [solS misses] := @printed_sign_wrong [fieldType of 'F_3] isT.
by exists [:: (0, 1)], 1%N, 'Y; split=> // -[].
Qed.

### YamlMime:XRefMap
sorted: true
references:
- uid: Zoo.Animals
  name: Zoo.Animals
  href: Zoo.Animals.html
  commentId: N:Zoo.Animals
  fullName: Zoo.Animals
  nameWithType: Zoo.Animals
- uid: Zoo.Animals.Animal
  name: Animal
  href: Zoo.Animals.Animal.html
  commentId: T:Zoo.Animals.Animal
  fullName: Zoo.Animals.Animal
  nameWithType: Animal
- uid: Zoo.Animals.Animal.#ctor(System.Guid)
  name: Animal(Guid)
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal__ctor_System_Guid_
  commentId: M:Zoo.Animals.Animal.#ctor(System.Guid)
  name.vb: New(Guid)
  fullName: Zoo.Animals.Animal.Animal(System.Guid)
  fullName.vb: Zoo.Animals.Animal.New(System.Guid)
  nameWithType: Animal.Animal(Guid)
  nameWithType.vb: Animal.New(Guid)
- uid: Zoo.Animals.Animal.#ctor*
  name: Animal
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal__ctor_
  commentId: Overload:Zoo.Animals.Animal.#ctor
  name.vb: New
  fullName: Zoo.Animals.Animal.Animal
  fullName.vb: Zoo.Animals.Animal.New
  nameWithType: Animal.Animal
  nameWithType.vb: Animal.New
- uid: Zoo.Animals.Animal.Clone
  name: Clone()
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Clone
  commentId: M:Zoo.Animals.Animal.Clone
  fullName: Zoo.Animals.Animal.Clone()
  nameWithType: Animal.Clone()
- uid: Zoo.Animals.Animal.Clone*
  name: Clone
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Clone_
  commentId: Overload:Zoo.Animals.Animal.Clone
  fullName: Zoo.Animals.Animal.Clone
  nameWithType: Animal.Clone
- uid: Zoo.Animals.Animal.Feed(System.String)
  name: Feed(string)
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Feed_System_String_
  commentId: M:Zoo.Animals.Animal.Feed(System.String)
  name.vb: Feed(String)
  fullName: Zoo.Animals.Animal.Feed(string)
  fullName.vb: Zoo.Animals.Animal.Feed(String)
  nameWithType: Animal.Feed(string)
  nameWithType.vb: Animal.Feed(String)
- uid: Zoo.Animals.Animal.Feed*
  name: Feed
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Feed_
  commentId: Overload:Zoo.Animals.Animal.Feed
  fullName: Zoo.Animals.Animal.Feed
  nameWithType: Animal.Feed
- uid: Zoo.Animals.Animal.FeedAgain(System.String)
  name: FeedAgain(string)
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_FeedAgain_System_String_
  commentId: M:Zoo.Animals.Animal.FeedAgain(System.String)
  name.vb: FeedAgain(String)
  fullName: Zoo.Animals.Animal.FeedAgain(string)
  fullName.vb: Zoo.Animals.Animal.FeedAgain(String)
  nameWithType: Animal.FeedAgain(string)
  nameWithType.vb: Animal.FeedAgain(String)
- uid: Zoo.Animals.Animal.FeedAgain*
  name: FeedAgain
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_FeedAgain_
  commentId: Overload:Zoo.Animals.Animal.FeedAgain
  fullName: Zoo.Animals.Animal.FeedAgain
  nameWithType: Animal.FeedAgain
- uid: Zoo.Animals.Animal.Finalize
  name: ~Animal()
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Finalize
  commentId: M:Zoo.Animals.Animal.Finalize
  name.vb: ''
  fullName: Zoo.Animals.Animal.~Animal()
  fullName.vb: ''
  nameWithType: Animal.~Animal()
  nameWithType.vb: ''
- uid: Zoo.Animals.Animal.Finalize*
  name: ~Animal
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Finalize_
  commentId: Overload:Zoo.Animals.Animal.Finalize
  fullName: Zoo.Animals.Animal.~Animal
  nameWithType: Animal.~Animal
- uid: Zoo.Animals.Animal.Heartbeat
  name: Heartbeat
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Heartbeat
  commentId: F:Zoo.Animals.Animal.Heartbeat
  fullName: Zoo.Animals.Animal.Heartbeat
  nameWithType: Animal.Heartbeat
- uid: Zoo.Animals.Animal.Legs
  name: Legs
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Legs
  commentId: P:Zoo.Animals.Animal.Legs
  fullName: Zoo.Animals.Animal.Legs
  nameWithType: Animal.Legs
- uid: Zoo.Animals.Animal.Legs*
  name: Legs
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Legs_
  commentId: Overload:Zoo.Animals.Animal.Legs
  fullName: Zoo.Animals.Animal.Legs
  nameWithType: Animal.Legs
- uid: Zoo.Animals.Animal.Name
  name: Name
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Name
  commentId: P:Zoo.Animals.Animal.Name
  fullName: Zoo.Animals.Animal.Name
  nameWithType: Animal.Name
- uid: Zoo.Animals.Animal.Name*
  name: Name
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Name_
  commentId: Overload:Zoo.Animals.Animal.Name
  fullName: Zoo.Animals.Animal.Name
  nameWithType: Animal.Name
- uid: Zoo.Animals.Animal.Speak(System.Int32)
  name: Speak(int)
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Speak_System_Int32_
  commentId: M:Zoo.Animals.Animal.Speak(System.Int32)
  name.vb: Speak(Integer)
  fullName: Zoo.Animals.Animal.Speak(int)
  fullName.vb: Zoo.Animals.Animal.Speak(Integer)
  nameWithType: Animal.Speak(int)
  nameWithType.vb: Animal.Speak(Integer)
- uid: Zoo.Animals.Animal.Speak*
  name: Speak
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Speak_
  commentId: Overload:Zoo.Animals.Animal.Speak
  fullName: Zoo.Animals.Animal.Speak
  nameWithType: Animal.Speak
- uid: Zoo.Animals.Animal.ToString
  name: ToString()
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_ToString
  commentId: M:Zoo.Animals.Animal.ToString
  fullName: Zoo.Animals.Animal.ToString()
  nameWithType: Animal.ToString()
- uid: Zoo.Animals.Animal.ToString*
  name: ToString
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_ToString_
  commentId: Overload:Zoo.Animals.Animal.ToString
  fullName: Zoo.Animals.Animal.ToString
  nameWithType: Animal.ToString
- uid: Zoo.Animals.Animal.Weight
  name: Weight
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Weight
  commentId: F:Zoo.Animals.Animal.Weight
  fullName: Zoo.Animals.Animal.Weight
  nameWithType: Animal.Weight
- uid: Zoo.Animals.Animal.Woke
  name: Woke
  href: Zoo.Animals.Animal.html#Zoo_Animals_Animal_Woke
  commentId: E:Zoo.Animals.Animal.Woke
  fullName: Zoo.Animals.Animal.Woke
  nameWithType: Animal.Woke
- uid: Zoo.Animals.AnimalExtensions
  name: AnimalExtensions
  href: Zoo.Animals.AnimalExtensions.html
  commentId: T:Zoo.Animals.AnimalExtensions
  fullName: Zoo.Animals.AnimalExtensions
  nameWithType: AnimalExtensions
- uid: Zoo.Animals.AnimalExtensions.CountLegs(System.Collections.Generic.IEnumerable{Zoo.Animals.Animal})
  name: CountLegs(IEnumerable<Animal>)
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_CountLegs_System_Collections_Generic_IEnumerable_Zoo_Animals_Animal__
  commentId: M:Zoo.Animals.AnimalExtensions.CountLegs(System.Collections.Generic.IEnumerable{Zoo.Animals.Animal})
  name.vb: CountLegs(IEnumerable(Of Animal))
  fullName: Zoo.Animals.AnimalExtensions.CountLegs(System.Collections.Generic.IEnumerable<Zoo.Animals.Animal>)
  fullName.vb: Zoo.Animals.AnimalExtensions.CountLegs(System.Collections.Generic.IEnumerable(Of Zoo.Animals.Animal))
  nameWithType: AnimalExtensions.CountLegs(IEnumerable<Animal>)
  nameWithType.vb: AnimalExtensions.CountLegs(IEnumerable(Of Animal))
- uid: Zoo.Animals.AnimalExtensions.CountLegs*
  name: CountLegs
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_CountLegs_
  commentId: Overload:Zoo.Animals.AnimalExtensions.CountLegs
  fullName: Zoo.Animals.AnimalExtensions.CountLegs
  nameWithType: AnimalExtensions.CountLegs
- uid: Zoo.Animals.AnimalExtensions.Grow(Zoo.Animals.Feather@)
  name: Grow(ref Feather)
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Grow_Zoo_Animals_Feather__
  commentId: M:Zoo.Animals.AnimalExtensions.Grow(Zoo.Animals.Feather@)
  name.vb: Grow(Feather)
  fullName: Zoo.Animals.AnimalExtensions.Grow(ref Zoo.Animals.Feather)
  fullName.vb: Zoo.Animals.AnimalExtensions.Grow(Zoo.Animals.Feather)
  nameWithType: AnimalExtensions.Grow(ref Feather)
  nameWithType.vb: AnimalExtensions.Grow(Feather)
- uid: Zoo.Animals.AnimalExtensions.Grow*
  name: Grow
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Grow_
  commentId: Overload:Zoo.Animals.AnimalExtensions.Grow
  fullName: Zoo.Animals.AnimalExtensions.Grow
  nameWithType: AnimalExtensions.Grow
- uid: Zoo.Animals.AnimalExtensions.Kitten
  name: Kitten()
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Kitten
  commentId: M:Zoo.Animals.AnimalExtensions.Kitten
  fullName: Zoo.Animals.AnimalExtensions.Kitten()
  nameWithType: AnimalExtensions.Kitten()
- uid: Zoo.Animals.AnimalExtensions.Kitten*
  name: Kitten
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Kitten_
  commentId: Overload:Zoo.Animals.AnimalExtensions.Kitten
  fullName: Zoo.Animals.AnimalExtensions.Kitten
  nameWithType: AnimalExtensions.Kitten
- uid: Zoo.Animals.AnimalExtensions.Nap(Zoo.Animals.Cat,System.Int32)
  name: Nap(Cat, int)
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Nap_Zoo_Animals_Cat_System_Int32_
  commentId: M:Zoo.Animals.AnimalExtensions.Nap(Zoo.Animals.Cat,System.Int32)
  name.vb: Nap(Cat, Integer)
  fullName: Zoo.Animals.AnimalExtensions.Nap(Zoo.Animals.Cat, int)
  fullName.vb: Zoo.Animals.AnimalExtensions.Nap(Zoo.Animals.Cat, Integer)
  nameWithType: AnimalExtensions.Nap(Cat, int)
  nameWithType.vb: AnimalExtensions.Nap(Cat, Integer)
- uid: Zoo.Animals.AnimalExtensions.Nap*
  name: Nap
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Nap_
  commentId: Overload:Zoo.Animals.AnimalExtensions.Nap
  fullName: Zoo.Animals.AnimalExtensions.Nap
  nameWithType: AnimalExtensions.Nap
- uid: Zoo.Animals.AnimalExtensions.Pet*
  name: Pet
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Pet_
  commentId: Overload:Zoo.Animals.AnimalExtensions.Pet
  fullName: Zoo.Animals.AnimalExtensions.Pet
  nameWithType: AnimalExtensions.Pet
- uid: Zoo.Animals.AnimalExtensions.Pet``1(``0)
  name: Pet<T>(T)
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_Pet__1___0_
  commentId: M:Zoo.Animals.AnimalExtensions.Pet``1(``0)
  name.vb: Pet(Of T)(T)
  fullName: Zoo.Animals.AnimalExtensions.Pet<T>(T)
  fullName.vb: Zoo.Animals.AnimalExtensions.Pet(Of T)(T)
  nameWithType: AnimalExtensions.Pet<T>(T)
  nameWithType.vb: AnimalExtensions.Pet(Of T)(T)
- uid: Zoo.Animals.AnimalExtensions.get_IsAsleep(Zoo.Animals.Cat)
  name: get_IsAsleep(Cat)
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_get_IsAsleep_Zoo_Animals_Cat_
  commentId: M:Zoo.Animals.AnimalExtensions.get_IsAsleep(Zoo.Animals.Cat)
  fullName: Zoo.Animals.AnimalExtensions.get_IsAsleep(Zoo.Animals.Cat)
  nameWithType: AnimalExtensions.get_IsAsleep(Cat)
- uid: Zoo.Animals.AnimalExtensions.get_IsAsleep*
  name: get_IsAsleep
  href: Zoo.Animals.AnimalExtensions.html#Zoo_Animals_AnimalExtensions_get_IsAsleep_
  commentId: Overload:Zoo.Animals.AnimalExtensions.get_IsAsleep
  fullName: Zoo.Animals.AnimalExtensions.get_IsAsleep
  nameWithType: AnimalExtensions.get_IsAsleep
- uid: Zoo.Animals.Cat
  name: Cat
  href: Zoo.Animals.Cat.html
  commentId: T:Zoo.Animals.Cat
  fullName: Zoo.Animals.Cat
  nameWithType: Cat
- uid: Zoo.Animals.Cat.#ctor
  name: Cat()
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat__ctor
  commentId: M:Zoo.Animals.Cat.#ctor
  name.vb: New()
  fullName: Zoo.Animals.Cat.Cat()
  fullName.vb: Zoo.Animals.Cat.New()
  nameWithType: Cat.Cat()
  nameWithType.vb: Cat.New()
- uid: Zoo.Animals.Cat.#ctor*
  name: Cat
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat__ctor_
  commentId: Overload:Zoo.Animals.Cat.#ctor
  name.vb: New
  fullName: Zoo.Animals.Cat.Cat
  fullName.vb: Zoo.Animals.Cat.New
  nameWithType: Cat.Cat
  nameWithType.vb: Cat.New
- uid: Zoo.Animals.Cat.Clone
  name: Clone()
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Clone
  commentId: M:Zoo.Animals.Cat.Clone
  fullName: Zoo.Animals.Cat.Clone()
  nameWithType: Cat.Clone()
- uid: Zoo.Animals.Cat.Clone*
  name: Clone
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Clone_
  commentId: Overload:Zoo.Animals.Cat.Clone
  fullName: Zoo.Animals.Cat.Clone
  nameWithType: Cat.Clone
- uid: Zoo.Animals.Cat.FeedAgain(System.String)
  name: FeedAgain(string)
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_FeedAgain_System_String_
  commentId: M:Zoo.Animals.Cat.FeedAgain(System.String)
  name.vb: FeedAgain(String)
  fullName: Zoo.Animals.Cat.FeedAgain(string)
  fullName.vb: Zoo.Animals.Cat.FeedAgain(String)
  nameWithType: Cat.FeedAgain(string)
  nameWithType.vb: Cat.FeedAgain(String)
- uid: Zoo.Animals.Cat.FeedAgain*
  name: FeedAgain
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_FeedAgain_
  commentId: Overload:Zoo.Animals.Cat.FeedAgain
  fullName: Zoo.Animals.Cat.FeedAgain
  nameWithType: Cat.FeedAgain
- uid: Zoo.Animals.Cat.Legs
  name: Legs
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Legs
  commentId: P:Zoo.Animals.Cat.Legs
  fullName: Zoo.Animals.Cat.Legs
  nameWithType: Cat.Legs
- uid: Zoo.Animals.Cat.Legs*
  name: Legs
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Legs_
  commentId: Overload:Zoo.Animals.Cat.Legs
  fullName: Zoo.Animals.Cat.Legs
  nameWithType: Cat.Legs
- uid: Zoo.Animals.Cat.Purred
  name: Purred
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Purred
  commentId: E:Zoo.Animals.Cat.Purred
  fullName: Zoo.Animals.Cat.Purred
  nameWithType: Cat.Purred
- uid: Zoo.Animals.Cat.Rest
  name: Rest()
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Rest
  commentId: M:Zoo.Animals.Cat.Rest
  fullName: Zoo.Animals.Cat.Rest()
  nameWithType: Cat.Rest()
- uid: Zoo.Animals.Cat.Rest*
  name: Rest
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Rest_
  commentId: Overload:Zoo.Animals.Cat.Rest
  fullName: Zoo.Animals.Cat.Rest
  nameWithType: Cat.Rest
- uid: Zoo.Animals.Cat.Speak(System.Int32)
  name: Speak(int)
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Speak_System_Int32_
  commentId: M:Zoo.Animals.Cat.Speak(System.Int32)
  name.vb: Speak(Integer)
  fullName: Zoo.Animals.Cat.Speak(int)
  fullName.vb: Zoo.Animals.Cat.Speak(Integer)
  nameWithType: Cat.Speak(int)
  nameWithType.vb: Cat.Speak(Integer)
- uid: Zoo.Animals.Cat.Speak*
  name: Speak
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_Speak_
  commentId: Overload:Zoo.Animals.Cat.Speak
  fullName: Zoo.Animals.Cat.Speak
  nameWithType: Cat.Speak
- uid: Zoo.Animals.Cat.ToString
  name: ToString()
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_ToString
  commentId: M:Zoo.Animals.Cat.ToString
  fullName: Zoo.Animals.Cat.ToString()
  nameWithType: Cat.ToString()
- uid: Zoo.Animals.Cat.ToString*
  name: ToString
  href: Zoo.Animals.Cat.html#Zoo_Animals_Cat_ToString_
  commentId: Overload:Zoo.Animals.Cat.ToString
  fullName: Zoo.Animals.Cat.ToString
  nameWithType: Cat.ToString
- uid: Zoo.Animals.Egg
  name: Egg
  href: Zoo.Animals.Egg.html
  commentId: T:Zoo.Animals.Egg
  fullName: Zoo.Animals.Egg
  nameWithType: Egg
- uid: Zoo.Animals.Egg.#ctor
  name: Egg()
  href: Zoo.Animals.Egg.html#Zoo_Animals_Egg__ctor
  commentId: M:Zoo.Animals.Egg.#ctor
  name.vb: New()
  fullName: Zoo.Animals.Egg.Egg()
  fullName.vb: Zoo.Animals.Egg.New()
  nameWithType: Egg.Egg()
  nameWithType.vb: Egg.New()
- uid: Zoo.Animals.Egg.#ctor*
  name: Egg
  href: Zoo.Animals.Egg.html#Zoo_Animals_Egg__ctor_
  commentId: Overload:Zoo.Animals.Egg.#ctor
  name.vb: New
  fullName: Zoo.Animals.Egg.Egg
  fullName.vb: Zoo.Animals.Egg.New
  nameWithType: Egg.Egg
  nameWithType.vb: Egg.New
- uid: Zoo.Animals.Feather
  name: Feather
  href: Zoo.Animals.Feather.html
  commentId: T:Zoo.Animals.Feather
  fullName: Zoo.Animals.Feather
  nameWithType: Feather
- uid: Zoo.Animals.Feather.#ctor(System.Double)
  name: Feather(double)
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather__ctor_System_Double_
  commentId: M:Zoo.Animals.Feather.#ctor(System.Double)
  name.vb: New(Double)
  fullName: Zoo.Animals.Feather.Feather(double)
  fullName.vb: Zoo.Animals.Feather.New(Double)
  nameWithType: Feather.Feather(double)
  nameWithType.vb: Feather.New(Double)
- uid: Zoo.Animals.Feather.#ctor*
  name: Feather
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather__ctor_
  commentId: Overload:Zoo.Animals.Feather.#ctor
  name.vb: New
  fullName: Zoo.Animals.Feather.Feather
  fullName.vb: Zoo.Animals.Feather.New
  nameWithType: Feather.Feather
  nameWithType.vb: Feather.New
- uid: Zoo.Animals.Feather.Deconstruct(System.Double@)
  name: Deconstruct(out double)
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_Deconstruct_System_Double__
  commentId: M:Zoo.Animals.Feather.Deconstruct(System.Double@)
  name.vb: Deconstruct(Double)
  fullName: Zoo.Animals.Feather.Deconstruct(out double)
  fullName.vb: Zoo.Animals.Feather.Deconstruct(Double)
  nameWithType: Feather.Deconstruct(out double)
  nameWithType.vb: Feather.Deconstruct(Double)
- uid: Zoo.Animals.Feather.Deconstruct*
  name: Deconstruct
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_Deconstruct_
  commentId: Overload:Zoo.Animals.Feather.Deconstruct
  fullName: Zoo.Animals.Feather.Deconstruct
  nameWithType: Feather.Deconstruct
- uid: Zoo.Animals.Feather.Equals(System.Object)
  name: Equals(object)
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_Equals_System_Object_
  commentId: M:Zoo.Animals.Feather.Equals(System.Object)
  name.vb: Equals(Object)
  fullName: Zoo.Animals.Feather.Equals(object)
  fullName.vb: Zoo.Animals.Feather.Equals(Object)
  nameWithType: Feather.Equals(object)
  nameWithType.vb: Feather.Equals(Object)
- uid: Zoo.Animals.Feather.Equals(Zoo.Animals.Feather)
  name: Equals(Feather)
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_Equals_Zoo_Animals_Feather_
  commentId: M:Zoo.Animals.Feather.Equals(Zoo.Animals.Feather)
  fullName: Zoo.Animals.Feather.Equals(Zoo.Animals.Feather)
  nameWithType: Feather.Equals(Feather)
- uid: Zoo.Animals.Feather.Equals*
  name: Equals
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_Equals_
  commentId: Overload:Zoo.Animals.Feather.Equals
  fullName: Zoo.Animals.Feather.Equals
  nameWithType: Feather.Equals
- uid: Zoo.Animals.Feather.GetHashCode
  name: GetHashCode()
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_GetHashCode
  commentId: M:Zoo.Animals.Feather.GetHashCode
  fullName: Zoo.Animals.Feather.GetHashCode()
  nameWithType: Feather.GetHashCode()
- uid: Zoo.Animals.Feather.GetHashCode*
  name: GetHashCode
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_GetHashCode_
  commentId: Overload:Zoo.Animals.Feather.GetHashCode
  fullName: Zoo.Animals.Feather.GetHashCode
  nameWithType: Feather.GetHashCode
- uid: Zoo.Animals.Feather.Length
  name: Length
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_Length
  commentId: P:Zoo.Animals.Feather.Length
  fullName: Zoo.Animals.Feather.Length
  nameWithType: Feather.Length
- uid: Zoo.Animals.Feather.Length*
  name: Length
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_Length_
  commentId: Overload:Zoo.Animals.Feather.Length
  fullName: Zoo.Animals.Feather.Length
  nameWithType: Feather.Length
- uid: Zoo.Animals.Feather.ToString
  name: ToString()
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_ToString
  commentId: M:Zoo.Animals.Feather.ToString
  fullName: Zoo.Animals.Feather.ToString()
  nameWithType: Feather.ToString()
- uid: Zoo.Animals.Feather.ToString*
  name: ToString
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_ToString_
  commentId: Overload:Zoo.Animals.Feather.ToString
  fullName: Zoo.Animals.Feather.ToString
  nameWithType: Feather.ToString
- uid: Zoo.Animals.Feather.op_Equality(Zoo.Animals.Feather,Zoo.Animals.Feather)
  name: operator ==(Feather, Feather)
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_op_Equality_Zoo_Animals_Feather_Zoo_Animals_Feather_
  commentId: M:Zoo.Animals.Feather.op_Equality(Zoo.Animals.Feather,Zoo.Animals.Feather)
  name.vb: =(Feather, Feather)
  fullName: Zoo.Animals.Feather.operator ==(Zoo.Animals.Feather, Zoo.Animals.Feather)
  fullName.vb: Zoo.Animals.Feather.=(Zoo.Animals.Feather, Zoo.Animals.Feather)
  nameWithType: Feather.operator ==(Feather, Feather)
  nameWithType.vb: Feather.=(Feather, Feather)
- uid: Zoo.Animals.Feather.op_Equality*
  name: operator ==
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_op_Equality_
  commentId: Overload:Zoo.Animals.Feather.op_Equality
  name.vb: =
  fullName: Zoo.Animals.Feather.operator ==
  fullName.vb: Zoo.Animals.Feather.=
  nameWithType: Feather.operator ==
  nameWithType.vb: Feather.=
- uid: Zoo.Animals.Feather.op_Inequality(Zoo.Animals.Feather,Zoo.Animals.Feather)
  name: operator !=(Feather, Feather)
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_op_Inequality_Zoo_Animals_Feather_Zoo_Animals_Feather_
  commentId: M:Zoo.Animals.Feather.op_Inequality(Zoo.Animals.Feather,Zoo.Animals.Feather)
  name.vb: <>(Feather, Feather)
  fullName: Zoo.Animals.Feather.operator !=(Zoo.Animals.Feather, Zoo.Animals.Feather)
  fullName.vb: Zoo.Animals.Feather.<>(Zoo.Animals.Feather, Zoo.Animals.Feather)
  nameWithType: Feather.operator !=(Feather, Feather)
  nameWithType.vb: Feather.<>(Feather, Feather)
- uid: Zoo.Animals.Feather.op_Inequality*
  name: operator !=
  href: Zoo.Animals.Feather.html#Zoo_Animals_Feather_op_Inequality_
  commentId: Overload:Zoo.Animals.Feather.op_Inequality
  name.vb: <>
  fullName: Zoo.Animals.Feather.operator !=
  fullName.vb: Zoo.Animals.Feather.<>
  nameWithType: Feather.operator !=
  nameWithType.vb: Feather.<>
- uid: Zoo.Animals.Fossil
  name: Fossil
  href: Zoo.Animals.Fossil.html
  commentId: T:Zoo.Animals.Fossil
  fullName: Zoo.Animals.Fossil
  nameWithType: Fossil
- uid: Zoo.Animals.Fossil.#ctor
  name: Fossil()
  href: Zoo.Animals.Fossil.html#Zoo_Animals_Fossil__ctor
  commentId: M:Zoo.Animals.Fossil.#ctor
  name.vb: New()
  fullName: Zoo.Animals.Fossil.Fossil()
  fullName.vb: Zoo.Animals.Fossil.New()
  nameWithType: Fossil.Fossil()
  nameWithType.vb: Fossil.New()
- uid: Zoo.Animals.Fossil.#ctor*
  name: Fossil
  href: Zoo.Animals.Fossil.html#Zoo_Animals_Fossil__ctor_
  commentId: Overload:Zoo.Animals.Fossil.#ctor
  name.vb: New
  fullName: Zoo.Animals.Fossil.Fossil
  fullName.vb: Zoo.Animals.Fossil.New
  nameWithType: Fossil.Fossil
  nameWithType.vb: Fossil.New
- uid: Zoo.Animals.Fossil.Layer
  name: Fossil.Layer
  href: Zoo.Animals.Fossil.Layer.html
  commentId: T:Zoo.Animals.Fossil.Layer
  fullName: Zoo.Animals.Fossil.Layer
  nameWithType: Fossil.Layer
- uid: Zoo.Animals.Fossil.Layer.Depth
  name: Depth
  href: Zoo.Animals.Fossil.Layer.html#Zoo_Animals_Fossil_Layer_Depth
  commentId: F:Zoo.Animals.Fossil.Layer.Depth
  fullName: Zoo.Animals.Fossil.Layer.Depth
  nameWithType: Fossil.Layer.Depth
- uid: Zoo.Animals.Herd`1
  name: Herd<T>
  href: Zoo.Animals.Herd-1.html
  commentId: T:Zoo.Animals.Herd`1
  name.vb: Herd(Of T)
  fullName: Zoo.Animals.Herd<T>
  fullName.vb: Zoo.Animals.Herd(Of T)
  nameWithType: Herd<T>
  nameWithType.vb: Herd(Of T)
- uid: Zoo.Animals.Herd`1.#ctor
  name: Herd()
  href: Zoo.Animals.Herd-1.html#Zoo_Animals_Herd_1__ctor
  commentId: M:Zoo.Animals.Herd`1.#ctor
  name.vb: New()
  fullName: Zoo.Animals.Herd<T>.Herd()
  fullName.vb: Zoo.Animals.Herd(Of T).New()
  nameWithType: Herd<T>.Herd()
  nameWithType.vb: Herd(Of T).New()
- uid: Zoo.Animals.Herd`1.#ctor*
  name: Herd
  href: Zoo.Animals.Herd-1.html#Zoo_Animals_Herd_1__ctor_
  commentId: Overload:Zoo.Animals.Herd`1.#ctor
  name.vb: New
  fullName: Zoo.Animals.Herd<T>.Herd
  fullName.vb: Zoo.Animals.Herd(Of T).New
  nameWithType: Herd<T>.Herd
  nameWithType.vb: Herd(Of T).New
- uid: Zoo.Animals.Herd`1.Enumerator
  name: Herd<T>.Enumerator
  href: Zoo.Animals.Herd-1.Enumerator.html
  commentId: T:Zoo.Animals.Herd`1.Enumerator
  name.vb: Herd(Of T).Enumerator
  fullName: Zoo.Animals.Herd<T>.Enumerator
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator
  nameWithType: Herd<T>.Enumerator
  nameWithType.vb: Herd(Of T).Enumerator
- uid: Zoo.Animals.Herd`1.Enumerator.Current
  name: Current
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_Current
  commentId: P:Zoo.Animals.Herd`1.Enumerator.Current
  fullName: Zoo.Animals.Herd<T>.Enumerator.Current
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.Current
  nameWithType: Herd<T>.Enumerator.Current
  nameWithType.vb: Herd(Of T).Enumerator.Current
- uid: Zoo.Animals.Herd`1.Enumerator.Current*
  name: Current
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_Current_
  commentId: Overload:Zoo.Animals.Herd`1.Enumerator.Current
  fullName: Zoo.Animals.Herd<T>.Enumerator.Current
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.Current
  nameWithType: Herd<T>.Enumerator.Current
  nameWithType.vb: Herd(Of T).Enumerator.Current
- uid: Zoo.Animals.Herd`1.Enumerator.Dispose
  name: Dispose()
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_Dispose
  commentId: M:Zoo.Animals.Herd`1.Enumerator.Dispose
  fullName: Zoo.Animals.Herd<T>.Enumerator.Dispose()
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.Dispose()
  nameWithType: Herd<T>.Enumerator.Dispose()
  nameWithType.vb: Herd(Of T).Enumerator.Dispose()
- uid: Zoo.Animals.Herd`1.Enumerator.Dispose*
  name: Dispose
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_Dispose_
  commentId: Overload:Zoo.Animals.Herd`1.Enumerator.Dispose
  fullName: Zoo.Animals.Herd<T>.Enumerator.Dispose
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.Dispose
  nameWithType: Herd<T>.Enumerator.Dispose
  nameWithType.vb: Herd(Of T).Enumerator.Dispose
- uid: Zoo.Animals.Herd`1.Enumerator.MoveNext
  name: MoveNext()
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_MoveNext
  commentId: M:Zoo.Animals.Herd`1.Enumerator.MoveNext
  fullName: Zoo.Animals.Herd<T>.Enumerator.MoveNext()
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.MoveNext()
  nameWithType: Herd<T>.Enumerator.MoveNext()
  nameWithType.vb: Herd(Of T).Enumerator.MoveNext()
- uid: Zoo.Animals.Herd`1.Enumerator.MoveNext*
  name: MoveNext
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_MoveNext_
  commentId: Overload:Zoo.Animals.Herd`1.Enumerator.MoveNext
  fullName: Zoo.Animals.Herd<T>.Enumerator.MoveNext
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.MoveNext
  nameWithType: Herd<T>.Enumerator.MoveNext
  nameWithType.vb: Herd(Of T).Enumerator.MoveNext
- uid: Zoo.Animals.Herd`1.Enumerator.Reset
  name: Reset()
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_Reset
  commentId: M:Zoo.Animals.Herd`1.Enumerator.Reset
  fullName: Zoo.Animals.Herd<T>.Enumerator.Reset()
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.Reset()
  nameWithType: Herd<T>.Enumerator.Reset()
  nameWithType.vb: Herd(Of T).Enumerator.Reset()
- uid: Zoo.Animals.Herd`1.Enumerator.Reset*
  name: Reset
  href: Zoo.Animals.Herd-1.Enumerator.html#Zoo_Animals_Herd_1_Enumerator_Reset_
  commentId: Overload:Zoo.Animals.Herd`1.Enumerator.Reset
  fullName: Zoo.Animals.Herd<T>.Enumerator.Reset
  fullName.vb: Zoo.Animals.Herd(Of T).Enumerator.Reset
  nameWithType: Herd<T>.Enumerator.Reset
  nameWithType.vb: Herd(Of T).Enumerator.Reset
- uid: Zoo.Animals.Herd`1.Equals(Zoo.Animals.Herd{`0})
  name: Equals(Herd<T>?)
  href: Zoo.Animals.Herd-1.html#Zoo_Animals_Herd_1_Equals_Zoo_Animals_Herd__0__
  commentId: M:Zoo.Animals.Herd`1.Equals(Zoo.Animals.Herd{`0})
  name.vb: Equals(Herd(Of T))
  fullName: Zoo.Animals.Herd<T>.Equals(Zoo.Animals.Herd<T>?)
  fullName.vb: Zoo.Animals.Herd(Of T).Equals(Zoo.Animals.Herd(Of T))
  nameWithType: Herd<T>.Equals(Herd<T>?)
  nameWithType.vb: Herd(Of T).Equals(Herd(Of T))
- uid: Zoo.Animals.Herd`1.Equals(`0[])
  name: Equals(T[]?)
  href: Zoo.Animals.Herd-1.html#Zoo_Animals_Herd_1_Equals__0___
  commentId: M:Zoo.Animals.Herd`1.Equals(`0[])
  name.vb: Equals(T())
  fullName: Zoo.Animals.Herd<T>.Equals(T[]?)
  fullName.vb: Zoo.Animals.Herd(Of T).Equals(T())
  nameWithType: Herd<T>.Equals(T[]?)
  nameWithType.vb: Herd(Of T).Equals(T())
- uid: Zoo.Animals.Herd`1.Equals*
  name: Equals
  href: Zoo.Animals.Herd-1.html#Zoo_Animals_Herd_1_Equals_
  commentId: Overload:Zoo.Animals.Herd`1.Equals
  fullName: Zoo.Animals.Herd<T>.Equals
  fullName.vb: Zoo.Animals.Herd(Of T).Equals
  nameWithType: Herd<T>.Equals
  nameWithType.vb: Herd(Of T).Equals
- uid: Zoo.Animals.Herd`1.GetEnumerator
  name: GetEnumerator()
  href: Zoo.Animals.Herd-1.html#Zoo_Animals_Herd_1_GetEnumerator
  commentId: M:Zoo.Animals.Herd`1.GetEnumerator
  fullName: Zoo.Animals.Herd<T>.GetEnumerator()
  fullName.vb: Zoo.Animals.Herd(Of T).GetEnumerator()
  nameWithType: Herd<T>.GetEnumerator()
  nameWithType.vb: Herd(Of T).GetEnumerator()
- uid: Zoo.Animals.Herd`1.GetEnumerator*
  name: GetEnumerator
  href: Zoo.Animals.Herd-1.html#Zoo_Animals_Herd_1_GetEnumerator_
  commentId: Overload:Zoo.Animals.Herd`1.GetEnumerator
  fullName: Zoo.Animals.Herd<T>.GetEnumerator
  fullName.vb: Zoo.Animals.Herd(Of T).GetEnumerator
  nameWithType: Herd<T>.GetEnumerator
  nameWithType.vb: Herd(Of T).GetEnumerator
- uid: Zoo.Animals.Herd`1.Ledger
  name: Herd<T>.Ledger
  href: Zoo.Animals.Herd-1.Ledger.html
  commentId: T:Zoo.Animals.Herd`1.Ledger
  name.vb: Herd(Of T).Ledger
  fullName: Zoo.Animals.Herd<T>.Ledger
  fullName.vb: Zoo.Animals.Herd(Of T).Ledger
  nameWithType: Herd<T>.Ledger
  nameWithType.vb: Herd(Of T).Ledger
- uid: Zoo.Animals.Herd`1.Ledger.#ctor
  name: Ledger()
  href: Zoo.Animals.Herd-1.Ledger.html#Zoo_Animals_Herd_1_Ledger__ctor
  commentId: M:Zoo.Animals.Herd`1.Ledger.#ctor
  name.vb: New()
  fullName: Zoo.Animals.Herd<T>.Ledger.Ledger()
  fullName.vb: Zoo.Animals.Herd(Of T).Ledger.New()
  nameWithType: Herd<T>.Ledger.Ledger()
  nameWithType.vb: Herd(Of T).Ledger.New()
- uid: Zoo.Animals.Herd`1.Ledger.#ctor*
  name: Ledger
  href: Zoo.Animals.Herd-1.Ledger.html#Zoo_Animals_Herd_1_Ledger__ctor_
  commentId: Overload:Zoo.Animals.Herd`1.Ledger.#ctor
  name.vb: New
  fullName: Zoo.Animals.Herd<T>.Ledger.Ledger
  fullName.vb: Zoo.Animals.Herd(Of T).Ledger.New
  nameWithType: Herd<T>.Ledger.Ledger
  nameWithType.vb: Herd(Of T).Ledger.New
- uid: Zoo.Animals.Herd`1.Ledger.Count
  name: Count
  href: Zoo.Animals.Herd-1.Ledger.html#Zoo_Animals_Herd_1_Ledger_Count
  commentId: F:Zoo.Animals.Herd`1.Ledger.Count
  fullName: Zoo.Animals.Herd<T>.Ledger.Count
  fullName.vb: Zoo.Animals.Herd(Of T).Ledger.Count
  nameWithType: Herd<T>.Ledger.Count
  nameWithType.vb: Herd(Of T).Ledger.Count
- uid: Zoo.Animals.Herd`1.Pen`1
  name: Herd<T>.Pen<TGate>
  href: Zoo.Animals.Herd-1.Pen-1.html
  commentId: T:Zoo.Animals.Herd`1.Pen`1
  name.vb: Herd(Of T).Pen(Of TGate)
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate)
  nameWithType: Herd<T>.Pen<TGate>
  nameWithType.vb: Herd(Of T).Pen(Of TGate)
- uid: Zoo.Animals.Herd`1.Pen`1.#ctor
  name: Pen()
  href: Zoo.Animals.Herd-1.Pen-1.html#Zoo_Animals_Herd_1_Pen_1__ctor
  commentId: M:Zoo.Animals.Herd`1.Pen`1.#ctor
  name.vb: New()
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>.Pen()
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate).New()
  nameWithType: Herd<T>.Pen<TGate>.Pen()
  nameWithType.vb: Herd(Of T).Pen(Of TGate).New()
- uid: Zoo.Animals.Herd`1.Pen`1.#ctor*
  name: Pen
  href: Zoo.Animals.Herd-1.Pen-1.html#Zoo_Animals_Herd_1_Pen_1__ctor_
  commentId: Overload:Zoo.Animals.Herd`1.Pen`1.#ctor
  name.vb: New
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>.Pen
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate).New
  nameWithType: Herd<T>.Pen<TGate>.Pen
  nameWithType.vb: Herd(Of T).Pen(Of TGate).New
- uid: Zoo.Animals.Herd`1.Pen`1.State
  name: Herd<T>.Pen<TGate>.State
  href: Zoo.Animals.Herd-1.Pen-1.State.html
  commentId: T:Zoo.Animals.Herd`1.Pen`1.State
  name.vb: Herd(Of T).Pen(Of TGate).State
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>.State
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate).State
  nameWithType: Herd<T>.Pen<TGate>.State
  nameWithType.vb: Herd(Of T).Pen(Of TGate).State
- uid: Zoo.Animals.Herd`1.Pen`1.State.Open
  name: Open
  href: Zoo.Animals.Herd-1.Pen-1.State.html#Zoo_Animals_Herd_1_Pen_1_State_Open
  commentId: F:Zoo.Animals.Herd`1.Pen`1.State.Open
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>.State.Open
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate).State.Open
  nameWithType: Herd<T>.Pen<TGate>.State.Open
  nameWithType.vb: Herd(Of T).Pen(Of TGate).State.Open
- uid: Zoo.Animals.Herd`1.Pen`1.State.Shut
  name: Shut
  href: Zoo.Animals.Herd-1.Pen-1.State.html#Zoo_Animals_Herd_1_Pen_1_State_Shut
  commentId: F:Zoo.Animals.Herd`1.Pen`1.State.Shut
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>.State.Shut
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate).State.Shut
  nameWithType: Herd<T>.Pen<TGate>.State.Shut
  nameWithType.vb: Herd(Of T).Pen(Of TGate).State.Shut
- uid: Zoo.Animals.Herd`1.Pen`1.Swap(`0,`1,Zoo.Animals.Herd{`0}.Pen{System.String})
  name: Swap(T, TGate, Pen<string>)
  href: Zoo.Animals.Herd-1.Pen-1.html#Zoo_Animals_Herd_1_Pen_1_Swap__0__1_Zoo_Animals_Herd__0__Pen_System_String__
  commentId: M:Zoo.Animals.Herd`1.Pen`1.Swap(`0,`1,Zoo.Animals.Herd{`0}.Pen{System.String})
  name.vb: Swap(T, TGate, Pen(Of String))
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>.Swap(T, TGate, Zoo.Animals.Herd<T>.Pen<string>)
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate).Swap(T, TGate, Zoo.Animals.Herd(Of T).Pen(Of String))
  nameWithType: Herd<T>.Pen<TGate>.Swap(T, TGate, Herd<T>.Pen<string>)
  nameWithType.vb: Herd(Of T).Pen(Of TGate).Swap(T, TGate, Herd(Of T).Pen(Of String))
- uid: Zoo.Animals.Herd`1.Pen`1.Swap*
  name: Swap
  href: Zoo.Animals.Herd-1.Pen-1.html#Zoo_Animals_Herd_1_Pen_1_Swap_
  commentId: Overload:Zoo.Animals.Herd`1.Pen`1.Swap
  fullName: Zoo.Animals.Herd<T>.Pen<TGate>.Swap
  fullName.vb: Zoo.Animals.Herd(Of T).Pen(Of TGate).Swap
  nameWithType: Herd<T>.Pen<TGate>.Swap
  nameWithType.vb: Herd(Of T).Pen(Of TGate).Swap
- uid: Zoo.Animals.Macaw
  name: Macaw
  href: Zoo.Animals.Macaw.html
  commentId: T:Zoo.Animals.Macaw
  fullName: Zoo.Animals.Macaw
  nameWithType: Macaw
- uid: Zoo.Animals.Macaw.#ctor(System.String)
  name: Macaw(string)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw__ctor_System_String_
  commentId: M:Zoo.Animals.Macaw.#ctor(System.String)
  name.vb: New(String)
  fullName: Zoo.Animals.Macaw.Macaw(string)
  fullName.vb: Zoo.Animals.Macaw.New(String)
  nameWithType: Macaw.Macaw(string)
  nameWithType.vb: Macaw.New(String)
- uid: Zoo.Animals.Macaw.#ctor*
  name: Macaw
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw__ctor_
  commentId: Overload:Zoo.Animals.Macaw.#ctor
  name.vb: New
  fullName: Zoo.Animals.Macaw.Macaw
  fullName.vb: Zoo.Animals.Macaw.New
  nameWithType: Macaw.Macaw
  nameWithType.vb: Macaw.New
- uid: Zoo.Animals.Macaw.Deconstruct(System.String@)
  name: Deconstruct(out string)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_Deconstruct_System_String__
  commentId: M:Zoo.Animals.Macaw.Deconstruct(System.String@)
  name.vb: Deconstruct(String)
  fullName: Zoo.Animals.Macaw.Deconstruct(out string)
  fullName.vb: Zoo.Animals.Macaw.Deconstruct(String)
  nameWithType: Macaw.Deconstruct(out string)
  nameWithType.vb: Macaw.Deconstruct(String)
- uid: Zoo.Animals.Macaw.Deconstruct*
  name: Deconstruct
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_Deconstruct_
  commentId: Overload:Zoo.Animals.Macaw.Deconstruct
  fullName: Zoo.Animals.Macaw.Deconstruct
  nameWithType: Macaw.Deconstruct
- uid: Zoo.Animals.Macaw.EqualityContract
  name: EqualityContract
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_EqualityContract
  commentId: P:Zoo.Animals.Macaw.EqualityContract
  fullName: Zoo.Animals.Macaw.EqualityContract
  nameWithType: Macaw.EqualityContract
- uid: Zoo.Animals.Macaw.EqualityContract*
  name: EqualityContract
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_EqualityContract_
  commentId: Overload:Zoo.Animals.Macaw.EqualityContract
  fullName: Zoo.Animals.Macaw.EqualityContract
  nameWithType: Macaw.EqualityContract
- uid: Zoo.Animals.Macaw.Equals(System.Object)
  name: Equals(object?)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_Equals_System_Object_
  commentId: M:Zoo.Animals.Macaw.Equals(System.Object)
  name.vb: Equals(Object)
  fullName: Zoo.Animals.Macaw.Equals(object?)
  fullName.vb: Zoo.Animals.Macaw.Equals(Object)
  nameWithType: Macaw.Equals(object?)
  nameWithType.vb: Macaw.Equals(Object)
- uid: Zoo.Animals.Macaw.Equals(Zoo.Animals.Macaw)
  name: Equals(Macaw?)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_Equals_Zoo_Animals_Macaw_
  commentId: M:Zoo.Animals.Macaw.Equals(Zoo.Animals.Macaw)
  name.vb: Equals(Macaw)
  fullName: Zoo.Animals.Macaw.Equals(Zoo.Animals.Macaw?)
  fullName.vb: Zoo.Animals.Macaw.Equals(Zoo.Animals.Macaw)
  nameWithType: Macaw.Equals(Macaw?)
  nameWithType.vb: Macaw.Equals(Macaw)
- uid: Zoo.Animals.Macaw.Equals(Zoo.Animals.Parrot)
  name: Equals(Parrot?)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_Equals_Zoo_Animals_Parrot_
  commentId: M:Zoo.Animals.Macaw.Equals(Zoo.Animals.Parrot)
  name.vb: Equals(Parrot)
  fullName: Zoo.Animals.Macaw.Equals(Zoo.Animals.Parrot?)
  fullName.vb: Zoo.Animals.Macaw.Equals(Zoo.Animals.Parrot)
  nameWithType: Macaw.Equals(Parrot?)
  nameWithType.vb: Macaw.Equals(Parrot)
- uid: Zoo.Animals.Macaw.Equals*
  name: Equals
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_Equals_
  commentId: Overload:Zoo.Animals.Macaw.Equals
  fullName: Zoo.Animals.Macaw.Equals
  nameWithType: Macaw.Equals
- uid: Zoo.Animals.Macaw.GetHashCode
  name: GetHashCode()
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_GetHashCode
  commentId: M:Zoo.Animals.Macaw.GetHashCode
  fullName: Zoo.Animals.Macaw.GetHashCode()
  nameWithType: Macaw.GetHashCode()
- uid: Zoo.Animals.Macaw.GetHashCode*
  name: GetHashCode
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_GetHashCode_
  commentId: Overload:Zoo.Animals.Macaw.GetHashCode
  fullName: Zoo.Animals.Macaw.GetHashCode
  nameWithType: Macaw.GetHashCode
- uid: Zoo.Animals.Macaw.PrintMembers(System.Text.StringBuilder)
  name: PrintMembers(StringBuilder)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_PrintMembers_System_Text_StringBuilder_
  commentId: M:Zoo.Animals.Macaw.PrintMembers(System.Text.StringBuilder)
  fullName: Zoo.Animals.Macaw.PrintMembers(System.Text.StringBuilder)
  nameWithType: Macaw.PrintMembers(StringBuilder)
- uid: Zoo.Animals.Macaw.PrintMembers*
  name: PrintMembers
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_PrintMembers_
  commentId: Overload:Zoo.Animals.Macaw.PrintMembers
  fullName: Zoo.Animals.Macaw.PrintMembers
  nameWithType: Macaw.PrintMembers
- uid: Zoo.Animals.Macaw.ToString
  name: ToString()
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_ToString
  commentId: M:Zoo.Animals.Macaw.ToString
  fullName: Zoo.Animals.Macaw.ToString()
  nameWithType: Macaw.ToString()
- uid: Zoo.Animals.Macaw.ToString*
  name: ToString
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_ToString_
  commentId: Overload:Zoo.Animals.Macaw.ToString
  fullName: Zoo.Animals.Macaw.ToString
  nameWithType: Macaw.ToString
- uid: Zoo.Animals.Macaw.op_Equality(Zoo.Animals.Macaw,Zoo.Animals.Macaw)
  name: operator ==(Macaw?, Macaw?)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_op_Equality_Zoo_Animals_Macaw_Zoo_Animals_Macaw_
  commentId: M:Zoo.Animals.Macaw.op_Equality(Zoo.Animals.Macaw,Zoo.Animals.Macaw)
  name.vb: =(Macaw, Macaw)
  fullName: Zoo.Animals.Macaw.operator ==(Zoo.Animals.Macaw?, Zoo.Animals.Macaw?)
  fullName.vb: Zoo.Animals.Macaw.=(Zoo.Animals.Macaw, Zoo.Animals.Macaw)
  nameWithType: Macaw.operator ==(Macaw?, Macaw?)
  nameWithType.vb: Macaw.=(Macaw, Macaw)
- uid: Zoo.Animals.Macaw.op_Equality*
  name: operator ==
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_op_Equality_
  commentId: Overload:Zoo.Animals.Macaw.op_Equality
  name.vb: =
  fullName: Zoo.Animals.Macaw.operator ==
  fullName.vb: Zoo.Animals.Macaw.=
  nameWithType: Macaw.operator ==
  nameWithType.vb: Macaw.=
- uid: Zoo.Animals.Macaw.op_Inequality(Zoo.Animals.Macaw,Zoo.Animals.Macaw)
  name: operator !=(Macaw?, Macaw?)
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_op_Inequality_Zoo_Animals_Macaw_Zoo_Animals_Macaw_
  commentId: M:Zoo.Animals.Macaw.op_Inequality(Zoo.Animals.Macaw,Zoo.Animals.Macaw)
  name.vb: <>(Macaw, Macaw)
  fullName: Zoo.Animals.Macaw.operator !=(Zoo.Animals.Macaw?, Zoo.Animals.Macaw?)
  fullName.vb: Zoo.Animals.Macaw.<>(Zoo.Animals.Macaw, Zoo.Animals.Macaw)
  nameWithType: Macaw.operator !=(Macaw?, Macaw?)
  nameWithType.vb: Macaw.<>(Macaw, Macaw)
- uid: Zoo.Animals.Macaw.op_Inequality*
  name: operator !=
  href: Zoo.Animals.Macaw.html#Zoo_Animals_Macaw_op_Inequality_
  commentId: Overload:Zoo.Animals.Macaw.op_Inequality
  name.vb: <>
  fullName: Zoo.Animals.Macaw.operator !=
  fullName.vb: Zoo.Animals.Macaw.<>
  nameWithType: Macaw.operator !=
  nameWithType.vb: Macaw.<>
- uid: Zoo.Animals.Mole
  name: Mole
  href: Zoo.Animals.Mole.html
  commentId: T:Zoo.Animals.Mole
  fullName: Zoo.Animals.Mole
  nameWithType: Mole
- uid: Zoo.Animals.Mole.#ctor
  name: Mole()
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole__ctor
  commentId: M:Zoo.Animals.Mole.#ctor
  name.vb: New()
  fullName: Zoo.Animals.Mole.Mole()
  fullName.vb: Zoo.Animals.Mole.New()
  nameWithType: Mole.Mole()
  nameWithType.vb: Mole.New()
- uid: Zoo.Animals.Mole.#ctor*
  name: Mole
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole__ctor_
  commentId: Overload:Zoo.Animals.Mole.#ctor
  name.vb: New
  fullName: Zoo.Animals.Mole.Mole
  fullName.vb: Zoo.Animals.Mole.New
  nameWithType: Mole.Mole
  nameWithType.vb: Mole.New
- uid: Zoo.Animals.Mole.Depth
  name: Depth
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Depth
  commentId: P:Zoo.Animals.Mole.Depth
  fullName: Zoo.Animals.Mole.Depth
  nameWithType: Mole.Depth
- uid: Zoo.Animals.Mole.Depth*
  name: Depth
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Depth_
  commentId: Overload:Zoo.Animals.Mole.Depth
  fullName: Zoo.Animals.Mole.Depth
  nameWithType: Mole.Depth
- uid: Zoo.Animals.Mole.Scratch
  name: Scratch()
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Scratch
  commentId: M:Zoo.Animals.Mole.Scratch
  fullName: Zoo.Animals.Mole.Scratch()
  nameWithType: Mole.Scratch()
- uid: Zoo.Animals.Mole.Scratch*
  name: Scratch
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Scratch_
  commentId: Overload:Zoo.Animals.Mole.Scratch
  fullName: Zoo.Animals.Mole.Scratch
  nameWithType: Mole.Scratch
- uid: Zoo.Animals.Mole.Sink
  name: Sink
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Sink
  commentId: P:Zoo.Animals.Mole.Sink
  fullName: Zoo.Animals.Mole.Sink
  nameWithType: Mole.Sink
- uid: Zoo.Animals.Mole.Sink*
  name: Sink
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Sink_
  commentId: Overload:Zoo.Animals.Mole.Sink
  fullName: Zoo.Animals.Mole.Sink
  nameWithType: Mole.Sink
- uid: Zoo.Animals.Mole.Target
  name: Target
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Target
  commentId: P:Zoo.Animals.Mole.Target
  fullName: Zoo.Animals.Mole.Target
  nameWithType: Mole.Target
- uid: Zoo.Animals.Mole.Target*
  name: Target
  href: Zoo.Animals.Mole.html#Zoo_Animals_Mole_Target_
  commentId: Overload:Zoo.Animals.Mole.Target
  fullName: Zoo.Animals.Mole.Target
  nameWithType: Mole.Target
- uid: Zoo.Animals.Parrot
  name: Parrot
  href: Zoo.Animals.Parrot.html
  commentId: T:Zoo.Animals.Parrot
  fullName: Zoo.Animals.Parrot
  nameWithType: Parrot
- uid: Zoo.Animals.Parrot.#ctor(System.String,System.Int32)
  name: Parrot(string, int)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot__ctor_System_String_System_Int32_
  commentId: M:Zoo.Animals.Parrot.#ctor(System.String,System.Int32)
  name.vb: New(String, Integer)
  fullName: Zoo.Animals.Parrot.Parrot(string, int)
  fullName.vb: Zoo.Animals.Parrot.New(String, Integer)
  nameWithType: Parrot.Parrot(string, int)
  nameWithType.vb: Parrot.New(String, Integer)
- uid: Zoo.Animals.Parrot.#ctor(Zoo.Animals.Parrot)
  name: Parrot(Parrot)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot__ctor_Zoo_Animals_Parrot_
  commentId: M:Zoo.Animals.Parrot.#ctor(Zoo.Animals.Parrot)
  name.vb: New(Parrot)
  fullName: Zoo.Animals.Parrot.Parrot(Zoo.Animals.Parrot)
  fullName.vb: Zoo.Animals.Parrot.New(Zoo.Animals.Parrot)
  nameWithType: Parrot.Parrot(Parrot)
  nameWithType.vb: Parrot.New(Parrot)
- uid: Zoo.Animals.Parrot.#ctor*
  name: Parrot
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot__ctor_
  commentId: Overload:Zoo.Animals.Parrot.#ctor
  name.vb: New
  fullName: Zoo.Animals.Parrot.Parrot
  fullName.vb: Zoo.Animals.Parrot.New
  nameWithType: Parrot.Parrot
  nameWithType.vb: Parrot.New
- uid: Zoo.Animals.Parrot.Deconstruct(System.String@,System.Int32@)
  name: Deconstruct(out string, out int)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Deconstruct_System_String__System_Int32__
  commentId: M:Zoo.Animals.Parrot.Deconstruct(System.String@,System.Int32@)
  name.vb: Deconstruct(String, Integer)
  fullName: Zoo.Animals.Parrot.Deconstruct(out string, out int)
  fullName.vb: Zoo.Animals.Parrot.Deconstruct(String, Integer)
  nameWithType: Parrot.Deconstruct(out string, out int)
  nameWithType.vb: Parrot.Deconstruct(String, Integer)
- uid: Zoo.Animals.Parrot.Deconstruct*
  name: Deconstruct
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Deconstruct_
  commentId: Overload:Zoo.Animals.Parrot.Deconstruct
  fullName: Zoo.Animals.Parrot.Deconstruct
  nameWithType: Parrot.Deconstruct
- uid: Zoo.Animals.Parrot.EqualityContract
  name: EqualityContract
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_EqualityContract
  commentId: P:Zoo.Animals.Parrot.EqualityContract
  fullName: Zoo.Animals.Parrot.EqualityContract
  nameWithType: Parrot.EqualityContract
- uid: Zoo.Animals.Parrot.EqualityContract*
  name: EqualityContract
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_EqualityContract_
  commentId: Overload:Zoo.Animals.Parrot.EqualityContract
  fullName: Zoo.Animals.Parrot.EqualityContract
  nameWithType: Parrot.EqualityContract
- uid: Zoo.Animals.Parrot.Equals(System.Object)
  name: Equals(object?)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Equals_System_Object_
  commentId: M:Zoo.Animals.Parrot.Equals(System.Object)
  name.vb: Equals(Object)
  fullName: Zoo.Animals.Parrot.Equals(object?)
  fullName.vb: Zoo.Animals.Parrot.Equals(Object)
  nameWithType: Parrot.Equals(object?)
  nameWithType.vb: Parrot.Equals(Object)
- uid: Zoo.Animals.Parrot.Equals(Zoo.Animals.Parrot)
  name: Equals(Parrot?)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Equals_Zoo_Animals_Parrot_
  commentId: M:Zoo.Animals.Parrot.Equals(Zoo.Animals.Parrot)
  name.vb: Equals(Parrot)
  fullName: Zoo.Animals.Parrot.Equals(Zoo.Animals.Parrot?)
  fullName.vb: Zoo.Animals.Parrot.Equals(Zoo.Animals.Parrot)
  nameWithType: Parrot.Equals(Parrot?)
  nameWithType.vb: Parrot.Equals(Parrot)
- uid: Zoo.Animals.Parrot.Equals*
  name: Equals
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Equals_
  commentId: Overload:Zoo.Animals.Parrot.Equals
  fullName: Zoo.Animals.Parrot.Equals
  nameWithType: Parrot.Equals
- uid: Zoo.Animals.Parrot.GetHashCode
  name: GetHashCode()
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_GetHashCode
  commentId: M:Zoo.Animals.Parrot.GetHashCode
  fullName: Zoo.Animals.Parrot.GetHashCode()
  nameWithType: Parrot.GetHashCode()
- uid: Zoo.Animals.Parrot.GetHashCode*
  name: GetHashCode
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_GetHashCode_
  commentId: Overload:Zoo.Animals.Parrot.GetHashCode
  fullName: Zoo.Animals.Parrot.GetHashCode
  nameWithType: Parrot.GetHashCode
- uid: Zoo.Animals.Parrot.PrintMembers(System.Text.StringBuilder)
  name: PrintMembers(StringBuilder)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_PrintMembers_System_Text_StringBuilder_
  commentId: M:Zoo.Animals.Parrot.PrintMembers(System.Text.StringBuilder)
  fullName: Zoo.Animals.Parrot.PrintMembers(System.Text.StringBuilder)
  nameWithType: Parrot.PrintMembers(StringBuilder)
- uid: Zoo.Animals.Parrot.PrintMembers*
  name: PrintMembers
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_PrintMembers_
  commentId: Overload:Zoo.Animals.Parrot.PrintMembers
  fullName: Zoo.Animals.Parrot.PrintMembers
  nameWithType: Parrot.PrintMembers
- uid: Zoo.Animals.Parrot.ToString
  name: ToString()
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_ToString
  commentId: M:Zoo.Animals.Parrot.ToString
  fullName: Zoo.Animals.Parrot.ToString()
  nameWithType: Parrot.ToString()
- uid: Zoo.Animals.Parrot.ToString*
  name: ToString
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_ToString_
  commentId: Overload:Zoo.Animals.Parrot.ToString
  fullName: Zoo.Animals.Parrot.ToString
  nameWithType: Parrot.ToString
- uid: Zoo.Animals.Parrot.Volume
  name: Volume
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Volume
  commentId: P:Zoo.Animals.Parrot.Volume
  fullName: Zoo.Animals.Parrot.Volume
  nameWithType: Parrot.Volume
- uid: Zoo.Animals.Parrot.Volume*
  name: Volume
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Volume_
  commentId: Overload:Zoo.Animals.Parrot.Volume
  fullName: Zoo.Animals.Parrot.Volume
  nameWithType: Parrot.Volume
- uid: Zoo.Animals.Parrot.Word
  name: Word
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Word
  commentId: P:Zoo.Animals.Parrot.Word
  fullName: Zoo.Animals.Parrot.Word
  nameWithType: Parrot.Word
- uid: Zoo.Animals.Parrot.Word*
  name: Word
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_Word_
  commentId: Overload:Zoo.Animals.Parrot.Word
  fullName: Zoo.Animals.Parrot.Word
  nameWithType: Parrot.Word
- uid: Zoo.Animals.Parrot.op_Equality(Zoo.Animals.Parrot,Zoo.Animals.Parrot)
  name: operator ==(Parrot?, Parrot?)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_op_Equality_Zoo_Animals_Parrot_Zoo_Animals_Parrot_
  commentId: M:Zoo.Animals.Parrot.op_Equality(Zoo.Animals.Parrot,Zoo.Animals.Parrot)
  name.vb: =(Parrot, Parrot)
  fullName: Zoo.Animals.Parrot.operator ==(Zoo.Animals.Parrot?, Zoo.Animals.Parrot?)
  fullName.vb: Zoo.Animals.Parrot.=(Zoo.Animals.Parrot, Zoo.Animals.Parrot)
  nameWithType: Parrot.operator ==(Parrot?, Parrot?)
  nameWithType.vb: Parrot.=(Parrot, Parrot)
- uid: Zoo.Animals.Parrot.op_Equality*
  name: operator ==
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_op_Equality_
  commentId: Overload:Zoo.Animals.Parrot.op_Equality
  name.vb: =
  fullName: Zoo.Animals.Parrot.operator ==
  fullName.vb: Zoo.Animals.Parrot.=
  nameWithType: Parrot.operator ==
  nameWithType.vb: Parrot.=
- uid: Zoo.Animals.Parrot.op_Inequality(Zoo.Animals.Parrot,Zoo.Animals.Parrot)
  name: operator !=(Parrot?, Parrot?)
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_op_Inequality_Zoo_Animals_Parrot_Zoo_Animals_Parrot_
  commentId: M:Zoo.Animals.Parrot.op_Inequality(Zoo.Animals.Parrot,Zoo.Animals.Parrot)
  name.vb: <>(Parrot, Parrot)
  fullName: Zoo.Animals.Parrot.operator !=(Zoo.Animals.Parrot?, Zoo.Animals.Parrot?)
  fullName.vb: Zoo.Animals.Parrot.<>(Zoo.Animals.Parrot, Zoo.Animals.Parrot)
  nameWithType: Parrot.operator !=(Parrot?, Parrot?)
  nameWithType.vb: Parrot.<>(Parrot, Parrot)
- uid: Zoo.Animals.Parrot.op_Inequality*
  name: operator !=
  href: Zoo.Animals.Parrot.html#Zoo_Animals_Parrot_op_Inequality_
  commentId: Overload:Zoo.Animals.Parrot.op_Inequality
  name.vb: <>
  fullName: Zoo.Animals.Parrot.operator !=
  fullName.vb: Zoo.Animals.Parrot.<>
  nameWithType: Parrot.operator !=
  nameWithType.vb: Parrot.<>
- uid: Zoo.Comments
  name: Zoo.Comments
  href: Zoo.Comments.html
  commentId: N:Zoo.Comments
  fullName: Zoo.Comments
  nameWithType: Zoo.Comments
- uid: Zoo.Comments.Keeper
  name: Keeper
  href: Zoo.Comments.Keeper.html
  commentId: T:Zoo.Comments.Keeper
  fullName: Zoo.Comments.Keeper
  nameWithType: Keeper
- uid: Zoo.Comments.Keeper.#ctor
  name: Keeper()
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper__ctor
  commentId: M:Zoo.Comments.Keeper.#ctor
  name.vb: New()
  fullName: Zoo.Comments.Keeper.Keeper()
  fullName.vb: Zoo.Comments.Keeper.New()
  nameWithType: Keeper.Keeper()
  nameWithType.vb: Keeper.New()
- uid: Zoo.Comments.Keeper.#ctor*
  name: Keeper
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper__ctor_
  commentId: Overload:Zoo.Comments.Keeper.#ctor
  name.vb: New
  fullName: Zoo.Comments.Keeper.Keeper
  fullName.vb: Zoo.Comments.Keeper.New
  nameWithType: Keeper.Keeper
  nameWithType.vb: Keeper.New
- uid: Zoo.Comments.Keeper.Feed*
  name: Feed
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Feed_
  commentId: Overload:Zoo.Comments.Keeper.Feed
  fullName: Zoo.Comments.Keeper.Feed
  nameWithType: Keeper.Feed
- uid: Zoo.Comments.Keeper.Feed``1(``0,System.Int32)
  name: Feed<T>(T, int)
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Feed__1___0_System_Int32_
  commentId: M:Zoo.Comments.Keeper.Feed``1(``0,System.Int32)
  name.vb: Feed(Of T)(T, Integer)
  fullName: Zoo.Comments.Keeper.Feed<T>(T, int)
  fullName.vb: Zoo.Comments.Keeper.Feed(Of T)(T, Integer)
  nameWithType: Keeper.Feed<T>(T, int)
  nameWithType.vb: Keeper.Feed(Of T)(T, Integer)
- uid: Zoo.Comments.Keeper.GetHashCode
  name: GetHashCode()
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_GetHashCode
  commentId: M:Zoo.Comments.Keeper.GetHashCode
  fullName: Zoo.Comments.Keeper.GetHashCode()
  nameWithType: Keeper.GetHashCode()
- uid: Zoo.Comments.Keeper.GetHashCode*
  name: GetHashCode
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_GetHashCode_
  commentId: Overload:Zoo.Comments.Keeper.GetHashCode
  fullName: Zoo.Comments.Keeper.GetHashCode
  nameWithType: Keeper.GetHashCode
- uid: Zoo.Comments.Keeper.Links
  name: Links()
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Links
  commentId: M:Zoo.Comments.Keeper.Links
  fullName: Zoo.Comments.Keeper.Links()
  nameWithType: Keeper.Links()
- uid: Zoo.Comments.Keeper.Links*
  name: Links
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Links_
  commentId: Overload:Zoo.Comments.Keeper.Links
  fullName: Zoo.Comments.Keeper.Links
  nameWithType: Keeper.Links
- uid: Zoo.Comments.Keeper.OnDuty
  name: OnDuty
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_OnDuty
  commentId: F:Zoo.Comments.Keeper.OnDuty
  fullName: Zoo.Comments.Keeper.OnDuty
  nameWithType: Keeper.OnDuty
- uid: Zoo.Comments.Keeper.Part
  name: Part()
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Part
  commentId: M:Zoo.Comments.Keeper.Part
  fullName: Zoo.Comments.Keeper.Part()
  nameWithType: Keeper.Part()
- uid: Zoo.Comments.Keeper.Part*
  name: Part
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Part_
  commentId: Overload:Zoo.Comments.Keeper.Part
  fullName: Zoo.Comments.Keeper.Part
  nameWithType: Keeper.Part
- uid: Zoo.Comments.Keeper.Ping
  name: Ping()
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Ping
  commentId: M:Zoo.Comments.Keeper.Ping
  fullName: Zoo.Comments.Keeper.Ping()
  nameWithType: Keeper.Ping()
- uid: Zoo.Comments.Keeper.Ping*
  name: Ping
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Ping_
  commentId: Overload:Zoo.Comments.Keeper.Ping
  fullName: Zoo.Comments.Keeper.Ping
  nameWithType: Keeper.Ping
- uid: Zoo.Comments.Keeper.Pong
  name: Pong()
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Pong
  commentId: M:Zoo.Comments.Keeper.Pong
  fullName: Zoo.Comments.Keeper.Pong()
  nameWithType: Keeper.Pong()
- uid: Zoo.Comments.Keeper.Pong*
  name: Pong
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Pong_
  commentId: Overload:Zoo.Comments.Keeper.Pong
  fullName: Zoo.Comments.Keeper.Pong
  nameWithType: Keeper.Pong
- uid: Zoo.Comments.Keeper.Shift
  name: Shift
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Shift
  commentId: P:Zoo.Comments.Keeper.Shift
  fullName: Zoo.Comments.Keeper.Shift
  nameWithType: Keeper.Shift
- uid: Zoo.Comments.Keeper.Shift*
  name: Shift
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Shift_
  commentId: Overload:Zoo.Comments.Keeper.Shift
  fullName: Zoo.Comments.Keeper.Shift
  nameWithType: Keeper.Shift
- uid: Zoo.Comments.Keeper.Treat*
  name: Treat
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Treat_
  commentId: Overload:Zoo.Comments.Keeper.Treat
  fullName: Zoo.Comments.Keeper.Treat
  nameWithType: Keeper.Treat
- uid: Zoo.Comments.Keeper.Treat``1(``0,System.Int32)
  name: Treat<T>(T, int)
  href: Zoo.Comments.Keeper.html#Zoo_Comments_Keeper_Treat__1___0_System_Int32_
  commentId: M:Zoo.Comments.Keeper.Treat``1(``0,System.Int32)
  name.vb: Treat(Of T)(T, Integer)
  fullName: Zoo.Comments.Keeper.Treat<T>(T, int)
  fullName.vb: Zoo.Comments.Keeper.Treat(Of T)(T, Integer)
  nameWithType: Keeper.Treat<T>(T, int)
  nameWithType.vb: Keeper.Treat(Of T)(T, Integer)
- uid: Zoo.Core
  name: Zoo.Core
  href: Zoo.Core.html
  commentId: N:Zoo.Core
  fullName: Zoo.Core
  nameWithType: Zoo.Core
- uid: Zoo.Core.CareAttribute
  name: CareAttribute
  href: Zoo.Core.CareAttribute.html
  commentId: T:Zoo.Core.CareAttribute
  fullName: Zoo.Core.CareAttribute
  nameWithType: CareAttribute
- uid: Zoo.Core.CareAttribute.#ctor(Zoo.Core.Hunger,System.String[])
  name: CareAttribute(Hunger, params string[])
  href: Zoo.Core.CareAttribute.html#Zoo_Core_CareAttribute__ctor_Zoo_Core_Hunger_System_String___
  commentId: M:Zoo.Core.CareAttribute.#ctor(Zoo.Core.Hunger,System.String[])
  name.vb: New(Hunger, ParamArray String())
  fullName: Zoo.Core.CareAttribute.CareAttribute(Zoo.Core.Hunger, params string[])
  fullName.vb: Zoo.Core.CareAttribute.New(Zoo.Core.Hunger, ParamArray String())
  nameWithType: CareAttribute.CareAttribute(Hunger, params string[])
  nameWithType.vb: CareAttribute.New(Hunger, ParamArray String())
- uid: Zoo.Core.CareAttribute.#ctor*
  name: CareAttribute
  href: Zoo.Core.CareAttribute.html#Zoo_Core_CareAttribute__ctor_
  commentId: Overload:Zoo.Core.CareAttribute.#ctor
  name.vb: New
  fullName: Zoo.Core.CareAttribute.CareAttribute
  fullName.vb: Zoo.Core.CareAttribute.New
  nameWithType: CareAttribute.CareAttribute
  nameWithType.vb: CareAttribute.New
- uid: Zoo.Core.CareAttribute.Days
  name: Days
  href: Zoo.Core.CareAttribute.html#Zoo_Core_CareAttribute_Days
  commentId: P:Zoo.Core.CareAttribute.Days
  fullName: Zoo.Core.CareAttribute.Days
  nameWithType: CareAttribute.Days
- uid: Zoo.Core.CareAttribute.Days*
  name: Days
  href: Zoo.Core.CareAttribute.html#Zoo_Core_CareAttribute_Days_
  commentId: Overload:Zoo.Core.CareAttribute.Days
  fullName: Zoo.Core.CareAttribute.Days
  nameWithType: CareAttribute.Days
- uid: Zoo.Core.CareAttribute.Extra
  name: Extra
  href: Zoo.Core.CareAttribute.html#Zoo_Core_CareAttribute_Extra
  commentId: F:Zoo.Core.CareAttribute.Extra
  fullName: Zoo.Core.CareAttribute.Extra
  nameWithType: CareAttribute.Extra
- uid: Zoo.Core.CareAttribute.Keeper
  name: Keeper
  href: Zoo.Core.CareAttribute.html#Zoo_Core_CareAttribute_Keeper
  commentId: P:Zoo.Core.CareAttribute.Keeper
  fullName: Zoo.Core.CareAttribute.Keeper
  nameWithType: CareAttribute.Keeper
- uid: Zoo.Core.CareAttribute.Keeper*
  name: Keeper
  href: Zoo.Core.CareAttribute.html#Zoo_Core_CareAttribute_Keeper_
  commentId: Overload:Zoo.Core.CareAttribute.Keeper
  fullName: Zoo.Core.CareAttribute.Keeper
  nameWithType: CareAttribute.Keeper
- uid: Zoo.Core.Creature`1
  name: Creature<TKey>
  href: Zoo.Core.Creature-1.html
  commentId: T:Zoo.Core.Creature`1
  name.vb: Creature(Of TKey)
  fullName: Zoo.Core.Creature<TKey>
  fullName.vb: Zoo.Core.Creature(Of TKey)
  nameWithType: Creature<TKey>
  nameWithType.vb: Creature(Of TKey)
- uid: Zoo.Core.Creature`1.#ctor(`0)
  name: Creature(TKey)
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1__ctor__0_
  commentId: M:Zoo.Core.Creature`1.#ctor(`0)
  name.vb: New(TKey)
  fullName: Zoo.Core.Creature<TKey>.Creature(TKey)
  fullName.vb: Zoo.Core.Creature(Of TKey).New(TKey)
  nameWithType: Creature<TKey>.Creature(TKey)
  nameWithType.vb: Creature(Of TKey).New(TKey)
- uid: Zoo.Core.Creature`1.#ctor*
  name: Creature
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1__ctor_
  commentId: Overload:Zoo.Core.Creature`1.#ctor
  name.vb: New
  fullName: Zoo.Core.Creature<TKey>.Creature
  fullName.vb: Zoo.Core.Creature(Of TKey).New
  nameWithType: Creature<TKey>.Creature
  nameWithType.vb: Creature(Of TKey).New
- uid: Zoo.Core.Creature`1.Key
  name: Key
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Key
  commentId: P:Zoo.Core.Creature`1.Key
  fullName: Zoo.Core.Creature<TKey>.Key
  fullName.vb: Zoo.Core.Creature(Of TKey).Key
  nameWithType: Creature<TKey>.Key
  nameWithType.vb: Creature(Of TKey).Key
- uid: Zoo.Core.Creature`1.Key*
  name: Key
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Key_
  commentId: Overload:Zoo.Core.Creature`1.Key
  fullName: Zoo.Core.Creature<TKey>.Key
  fullName.vb: Zoo.Core.Creature(Of TKey).Key
  nameWithType: Creature<TKey>.Key
  nameWithType.vb: Creature(Of TKey).Key
- uid: Zoo.Core.Creature`1.Matches(`0,System.Collections.Generic.IEqualityComparer{`0})
  name: Matches(TKey, IEqualityComparer<TKey>?)
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Matches__0_System_Collections_Generic_IEqualityComparer__0__
  commentId: M:Zoo.Core.Creature`1.Matches(`0,System.Collections.Generic.IEqualityComparer{`0})
  name.vb: Matches(TKey, IEqualityComparer(Of TKey))
  fullName: Zoo.Core.Creature<TKey>.Matches(TKey, System.Collections.Generic.IEqualityComparer<TKey>?)
  fullName.vb: Zoo.Core.Creature(Of TKey).Matches(TKey, System.Collections.Generic.IEqualityComparer(Of TKey))
  nameWithType: Creature<TKey>.Matches(TKey, IEqualityComparer<TKey>?)
  nameWithType.vb: Creature(Of TKey).Matches(TKey, IEqualityComparer(Of TKey))
- uid: Zoo.Core.Creature`1.Matches*
  name: Matches
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Matches_
  commentId: Overload:Zoo.Core.Creature`1.Matches
  fullName: Zoo.Core.Creature<TKey>.Matches
  fullName.vb: Zoo.Core.Creature(Of TKey).Matches
  nameWithType: Creature<TKey>.Matches
  nameWithType.vb: Creature(Of TKey).Matches
- uid: Zoo.Core.Creature`1.Name
  name: Name
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Name
  commentId: P:Zoo.Core.Creature`1.Name
  fullName: Zoo.Core.Creature<TKey>.Name
  fullName.vb: Zoo.Core.Creature(Of TKey).Name
  nameWithType: Creature<TKey>.Name
  nameWithType.vb: Creature(Of TKey).Name
- uid: Zoo.Core.Creature`1.Name*
  name: Name
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Name_
  commentId: Overload:Zoo.Core.Creature`1.Name
  fullName: Zoo.Core.Creature<TKey>.Name
  fullName.vb: Zoo.Core.Creature(Of TKey).Name
  nameWithType: Creature<TKey>.Name
  nameWithType.vb: Creature(Of TKey).Name
- uid: Zoo.Core.Creature`1.Rest
  name: Rest()
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Rest
  commentId: M:Zoo.Core.Creature`1.Rest
  fullName: Zoo.Core.Creature<TKey>.Rest()
  fullName.vb: Zoo.Core.Creature(Of TKey).Rest()
  nameWithType: Creature<TKey>.Rest()
  nameWithType.vb: Creature(Of TKey).Rest()
- uid: Zoo.Core.Creature`1.Rest*
  name: Rest
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Rest_
  commentId: Overload:Zoo.Core.Creature`1.Rest
  fullName: Zoo.Core.Creature<TKey>.Rest
  fullName.vb: Zoo.Core.Creature(Of TKey).Rest
  nameWithType: Creature<TKey>.Rest
  nameWithType.vb: Creature(Of TKey).Rest
- uid: Zoo.Core.Creature`1.Speak(System.Int32)
  name: Speak(int)
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Speak_System_Int32_
  commentId: M:Zoo.Core.Creature`1.Speak(System.Int32)
  name.vb: Speak(Integer)
  fullName: Zoo.Core.Creature<TKey>.Speak(int)
  fullName.vb: Zoo.Core.Creature(Of TKey).Speak(Integer)
  nameWithType: Creature<TKey>.Speak(int)
  nameWithType.vb: Creature(Of TKey).Speak(Integer)
- uid: Zoo.Core.Creature`1.Speak*
  name: Speak
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Speak_
  commentId: Overload:Zoo.Core.Creature`1.Speak
  fullName: Zoo.Core.Creature<TKey>.Speak
  fullName.vb: Zoo.Core.Creature(Of TKey).Speak
  nameWithType: Creature<TKey>.Speak
  nameWithType.vb: Creature(Of TKey).Speak
- uid: Zoo.Core.Creature`1.Woke
  name: Woke
  href: Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Woke
  commentId: E:Zoo.Core.Creature`1.Woke
  fullName: Zoo.Core.Creature<TKey>.Woke
  fullName.vb: Zoo.Core.Creature(Of TKey).Woke
  nameWithType: Creature<TKey>.Woke
  nameWithType.vb: Creature(Of TKey).Woke
- uid: Zoo.Core.Hunger
  name: Hunger
  href: Zoo.Core.Hunger.html
  commentId: T:Zoo.Core.Hunger
  fullName: Zoo.Core.Hunger
  nameWithType: Hunger
- uid: Zoo.Core.Hunger.Hungry
  name: Hungry
  href: Zoo.Core.Hunger.html#Zoo_Core_Hunger_Hungry
  commentId: F:Zoo.Core.Hunger.Hungry
  fullName: Zoo.Core.Hunger.Hungry
  nameWithType: Hunger.Hungry
- uid: Zoo.Core.Hunger.None
  name: None
  href: Zoo.Core.Hunger.html#Zoo_Core_Hunger_None
  commentId: F:Zoo.Core.Hunger.None
  fullName: Zoo.Core.Hunger.None
  nameWithType: Hunger.None
- uid: Zoo.Core.Hunger.Peckish
  name: Peckish
  href: Zoo.Core.Hunger.html#Zoo_Core_Hunger_Peckish
  commentId: F:Zoo.Core.Hunger.Peckish
  fullName: Zoo.Core.Hunger.Peckish
  nameWithType: Hunger.Peckish
- uid: Zoo.Core.Hunger.Starving
  name: Starving
  href: Zoo.Core.Hunger.html#Zoo_Core_Hunger_Starving
  commentId: F:Zoo.Core.Hunger.Starving
  fullName: Zoo.Core.Hunger.Starving
  nameWithType: Hunger.Starving
- uid: Zoo.Core.IFeedable`1
  name: IFeedable<TFood>
  href: Zoo.Core.IFeedable-1.html
  commentId: T:Zoo.Core.IFeedable`1
  name.vb: IFeedable(Of TFood)
  fullName: Zoo.Core.IFeedable<TFood>
  fullName.vb: Zoo.Core.IFeedable(Of TFood)
  nameWithType: IFeedable<TFood>
  nameWithType.vb: IFeedable(Of TFood)
- uid: Zoo.Core.IFeedable`1.Feed(`0)
  name: Feed(TFood)
  href: Zoo.Core.IFeedable-1.html#Zoo_Core_IFeedable_1_Feed__0_
  commentId: M:Zoo.Core.IFeedable`1.Feed(`0)
  fullName: Zoo.Core.IFeedable<TFood>.Feed(TFood)
  fullName.vb: Zoo.Core.IFeedable(Of TFood).Feed(TFood)
  nameWithType: IFeedable<TFood>.Feed(TFood)
  nameWithType.vb: IFeedable(Of TFood).Feed(TFood)
- uid: Zoo.Core.IFeedable`1.Feed*
  name: Feed
  href: Zoo.Core.IFeedable-1.html#Zoo_Core_IFeedable_1_Feed_
  commentId: Overload:Zoo.Core.IFeedable`1.Feed
  fullName: Zoo.Core.IFeedable<TFood>.Feed
  fullName.vb: Zoo.Core.IFeedable(Of TFood).Feed
  nameWithType: IFeedable<TFood>.Feed
  nameWithType.vb: IFeedable(Of TFood).Feed
- uid: Zoo.Omissions
  name: Zoo.Omissions
  href: Zoo.Omissions.html
  commentId: N:Zoo.Omissions
  fullName: Zoo.Omissions
  nameWithType: Zoo.Omissions
- uid: Zoo.Omissions.Cache
  name: Cache
  href: Zoo.Omissions.Cache.html
  commentId: T:Zoo.Omissions.Cache
  fullName: Zoo.Omissions.Cache
  nameWithType: Cache
- uid: Zoo.Omissions.Cache.#ctor
  name: Cache()
  href: Zoo.Omissions.Cache.html#Zoo_Omissions_Cache__ctor
  commentId: M:Zoo.Omissions.Cache.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.Cache.Cache()
  fullName.vb: Zoo.Omissions.Cache.New()
  nameWithType: Cache.Cache()
  nameWithType.vb: Cache.New()
- uid: Zoo.Omissions.Cache.#ctor*
  name: Cache
  href: Zoo.Omissions.Cache.html#Zoo_Omissions_Cache__ctor_
  commentId: Overload:Zoo.Omissions.Cache.#ctor
  name.vb: New
  fullName: Zoo.Omissions.Cache.Cache
  fullName.vb: Zoo.Omissions.Cache.New
  nameWithType: Cache.Cache
  nameWithType.vb: Cache.New
- uid: Zoo.Omissions.Cache.Get*
  name: Get
  href: Zoo.Omissions.Cache.html#Zoo_Omissions_Cache_Get_
  commentId: Overload:Zoo.Omissions.Cache.Get
  fullName: Zoo.Omissions.Cache.Get
  nameWithType: Cache.Get
- uid: Zoo.Omissions.Cache.Get``1
  name: Get<T>()
  href: Zoo.Omissions.Cache.html#Zoo_Omissions_Cache_Get__1
  commentId: M:Zoo.Omissions.Cache.Get``1
  name.vb: Get(Of T)()
  fullName: Zoo.Omissions.Cache.Get<T>()
  fullName.vb: Zoo.Omissions.Cache.Get(Of T)()
  nameWithType: Cache.Get<T>()
  nameWithType.vb: Cache.Get(Of T)()
- uid: Zoo.Omissions.Cache_1
  name: Cache_1
  href: Zoo.Omissions.Cache_1.html
  commentId: T:Zoo.Omissions.Cache_1
  fullName: Zoo.Omissions.Cache_1
  nameWithType: Cache_1
- uid: Zoo.Omissions.Cache_1.#ctor
  name: Cache_1()
  href: Zoo.Omissions.Cache_1.html#Zoo_Omissions_Cache_1__ctor
  commentId: M:Zoo.Omissions.Cache_1.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.Cache_1.Cache_1()
  fullName.vb: Zoo.Omissions.Cache_1.New()
  nameWithType: Cache_1.Cache_1()
  nameWithType.vb: Cache_1.New()
- uid: Zoo.Omissions.Cache_1.#ctor*
  name: Cache_1
  href: Zoo.Omissions.Cache_1.html#Zoo_Omissions_Cache_1__ctor_
  commentId: Overload:Zoo.Omissions.Cache_1.#ctor
  name.vb: New
  fullName: Zoo.Omissions.Cache_1.Cache_1
  fullName.vb: Zoo.Omissions.Cache_1.New
  nameWithType: Cache_1.Cache_1
  nameWithType.vb: Cache_1.New
- uid: Zoo.Omissions.Cache`1
  name: Cache<T>
  href: Zoo.Omissions.Cache-1.html
  commentId: T:Zoo.Omissions.Cache`1
  name.vb: Cache(Of T)
  fullName: Zoo.Omissions.Cache<T>
  fullName.vb: Zoo.Omissions.Cache(Of T)
  nameWithType: Cache<T>
  nameWithType.vb: Cache(Of T)
- uid: Zoo.Omissions.Cache`1.#ctor
  name: Cache()
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1__ctor
  commentId: M:Zoo.Omissions.Cache`1.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.Cache<T>.Cache()
  fullName.vb: Zoo.Omissions.Cache(Of T).New()
  nameWithType: Cache<T>.Cache()
  nameWithType.vb: Cache(Of T).New()
- uid: Zoo.Omissions.Cache`1.#ctor*
  name: Cache
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1__ctor_
  commentId: Overload:Zoo.Omissions.Cache`1.#ctor
  name.vb: New
  fullName: Zoo.Omissions.Cache<T>.Cache
  fullName.vb: Zoo.Omissions.Cache(Of T).New
  nameWithType: Cache<T>.Cache
  nameWithType.vb: Cache(Of T).New
- uid: Zoo.Omissions.Cache`1.Clear
  name: Clear()
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Clear
  commentId: M:Zoo.Omissions.Cache`1.Clear
  fullName: Zoo.Omissions.Cache<T>.Clear()
  fullName.vb: Zoo.Omissions.Cache(Of T).Clear()
  nameWithType: Cache<T>.Clear()
  nameWithType.vb: Cache(Of T).Clear()
- uid: Zoo.Omissions.Cache`1.Clear*
  name: Clear
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Clear_
  commentId: Overload:Zoo.Omissions.Cache`1.Clear
  fullName: Zoo.Omissions.Cache<T>.Clear
  fullName.vb: Zoo.Omissions.Cache(Of T).Clear
  nameWithType: Cache<T>.Clear
  nameWithType.vb: Cache(Of T).Clear
- uid: Zoo.Omissions.Cache`1.Create(`0)
  name: Create(T)
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Create__0_
  commentId: M:Zoo.Omissions.Cache`1.Create(`0)
  fullName: Zoo.Omissions.Cache<T>.Create(T)
  fullName.vb: Zoo.Omissions.Cache(Of T).Create(T)
  nameWithType: Cache<T>.Create(T)
  nameWithType.vb: Cache(Of T).Create(T)
- uid: Zoo.Omissions.Cache`1.Create*
  name: Create
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Create_
  commentId: Overload:Zoo.Omissions.Cache`1.Create
  fullName: Zoo.Omissions.Cache<T>.Create
  fullName.vb: Zoo.Omissions.Cache(Of T).Create
  nameWithType: Cache<T>.Create
  nameWithType.vb: Cache(Of T).Create
- uid: Zoo.Omissions.Cache`1.Current
  name: Current
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Current
  commentId: P:Zoo.Omissions.Cache`1.Current
  fullName: Zoo.Omissions.Cache<T>.Current
  fullName.vb: Zoo.Omissions.Cache(Of T).Current
  nameWithType: Cache<T>.Current
  nameWithType.vb: Cache(Of T).Current
- uid: Zoo.Omissions.Cache`1.Current*
  name: Current
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Current_
  commentId: Overload:Zoo.Omissions.Cache`1.Current
  fullName: Zoo.Omissions.Cache<T>.Current
  fullName.vb: Zoo.Omissions.Cache(Of T).Current
  nameWithType: Cache<T>.Current
  nameWithType.vb: Cache(Of T).Current
- uid: Zoo.Omissions.Cache`1.DefaultValue
  name: DefaultValue
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_DefaultValue
  commentId: P:Zoo.Omissions.Cache`1.DefaultValue
  fullName: Zoo.Omissions.Cache<T>.DefaultValue
  fullName.vb: Zoo.Omissions.Cache(Of T).DefaultValue
  nameWithType: Cache<T>.DefaultValue
  nameWithType.vb: Cache(Of T).DefaultValue
- uid: Zoo.Omissions.Cache`1.DefaultValue*
  name: DefaultValue
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_DefaultValue_
  commentId: Overload:Zoo.Omissions.Cache`1.DefaultValue
  fullName: Zoo.Omissions.Cache<T>.DefaultValue
  fullName.vb: Zoo.Omissions.Cache(Of T).DefaultValue
  nameWithType: Cache<T>.DefaultValue
  nameWithType.vb: Cache(Of T).DefaultValue
- uid: Zoo.Omissions.Cache`1.Evicted
  name: Evicted
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Evicted
  commentId: E:Zoo.Omissions.Cache`1.Evicted
  fullName: Zoo.Omissions.Cache<T>.Evicted
  fullName.vb: Zoo.Omissions.Cache(Of T).Evicted
  nameWithType: Cache<T>.Evicted
  nameWithType.vb: Cache(Of T).Evicted
- uid: Zoo.Omissions.Cache`1.Hits
  name: Hits
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Hits
  commentId: F:Zoo.Omissions.Cache`1.Hits
  fullName: Zoo.Omissions.Cache<T>.Hits
  fullName.vb: Zoo.Omissions.Cache(Of T).Hits
  nameWithType: Cache<T>.Hits
  nameWithType.vb: Cache(Of T).Hits
- uid: Zoo.Omissions.Cache`1.Inner
  name: Cache<T>.Inner
  href: Zoo.Omissions.Cache-1.Inner.html
  commentId: T:Zoo.Omissions.Cache`1.Inner
  name.vb: Cache(Of T).Inner
  fullName: Zoo.Omissions.Cache<T>.Inner
  fullName.vb: Zoo.Omissions.Cache(Of T).Inner
  nameWithType: Cache<T>.Inner
  nameWithType.vb: Cache(Of T).Inner
- uid: Zoo.Omissions.Cache`1.Inner.Last
  name: Last
  href: Zoo.Omissions.Cache-1.Inner.html#Zoo_Omissions_Cache_1_Inner_Last
  commentId: F:Zoo.Omissions.Cache`1.Inner.Last
  fullName: Zoo.Omissions.Cache<T>.Inner.Last
  fullName.vb: Zoo.Omissions.Cache(Of T).Inner.Last
  nameWithType: Cache<T>.Inner.Last
  nameWithType.vb: Cache(Of T).Inner.Last
- uid: Zoo.Omissions.Cache`1.Instance
  name: Instance
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Instance
  commentId: F:Zoo.Omissions.Cache`1.Instance
  fullName: Zoo.Omissions.Cache<T>.Instance
  fullName.vb: Zoo.Omissions.Cache(Of T).Instance
  nameWithType: Cache<T>.Instance
  nameWithType.vb: Cache(Of T).Instance
- uid: Zoo.Omissions.Cache`1.Limit
  name: Limit
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Limit
  commentId: F:Zoo.Omissions.Cache`1.Limit
  fullName: Zoo.Omissions.Cache<T>.Limit
  fullName.vb: Zoo.Omissions.Cache(Of T).Limit
  nameWithType: Cache<T>.Limit
  nameWithType.vb: Cache(Of T).Limit
- uid: Zoo.Omissions.Cache`1.Pick*
  name: Pick
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Pick_
  commentId: Overload:Zoo.Omissions.Cache`1.Pick
  fullName: Zoo.Omissions.Cache<T>.Pick
  fullName.vb: Zoo.Omissions.Cache(Of T).Pick
  nameWithType: Cache<T>.Pick
  nameWithType.vb: Cache(Of T).Pick
- uid: Zoo.Omissions.Cache`1.Pick``1(``0)
  name: Pick<TOther>(TOther)
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_Pick__1___0_
  commentId: M:Zoo.Omissions.Cache`1.Pick``1(``0)
  name.vb: Pick(Of TOther)(TOther)
  fullName: Zoo.Omissions.Cache<T>.Pick<TOther>(TOther)
  fullName.vb: Zoo.Omissions.Cache(Of T).Pick(Of TOther)(TOther)
  nameWithType: Cache<T>.Pick<TOther>(TOther)
  nameWithType.vb: Cache(Of T).Pick(Of TOther)(TOther)
- uid: Zoo.Omissions.Cache`1.op_Implicit(`0)~Zoo.Omissions.Cache{`0}
  name: implicit operator Cache<T>(T)
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_op_Implicit__0__Zoo_Omissions_Cache__0_
  commentId: M:Zoo.Omissions.Cache`1.op_Implicit(`0)~Zoo.Omissions.Cache{`0}
  name.vb: CType(T)
  fullName: Zoo.Omissions.Cache<T>.implicit operator Zoo.Omissions.Cache<T>(T)
  fullName.vb: Zoo.Omissions.Cache(Of T).CType(T)
  nameWithType: Cache<T>.implicit operator Cache<T>(T)
  nameWithType.vb: Cache(Of T).CType(T)
- uid: Zoo.Omissions.Cache`1.op_Implicit*
  name: implicit operator
  href: Zoo.Omissions.Cache-1.html#Zoo_Omissions_Cache_1_op_Implicit_
  commentId: Overload:Zoo.Omissions.Cache`1.op_Implicit
  isSpec: "True"
  name.vb: CType
  fullName: Zoo.Omissions.Cache<T>.implicit operator
  fullName.vb: Zoo.Omissions.Cache(Of T).CType
  nameWithType: Cache<T>.implicit operator
  nameWithType.vb: Cache(Of T).CType
- uid: Zoo.Omissions.Grid
  name: Grid
  href: Zoo.Omissions.Grid.html
  commentId: T:Zoo.Omissions.Grid
  fullName: Zoo.Omissions.Grid
  nameWithType: Grid
- uid: Zoo.Omissions.Grid.#ctor
  name: Grid()
  href: Zoo.Omissions.Grid.html#Zoo_Omissions_Grid__ctor
  commentId: M:Zoo.Omissions.Grid.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.Grid.Grid()
  fullName.vb: Zoo.Omissions.Grid.New()
  nameWithType: Grid.Grid()
  nameWithType.vb: Grid.New()
- uid: Zoo.Omissions.Grid.#ctor*
  name: Grid
  href: Zoo.Omissions.Grid.html#Zoo_Omissions_Grid__ctor_
  commentId: Overload:Zoo.Omissions.Grid.#ctor
  name.vb: New
  fullName: Zoo.Omissions.Grid.Grid
  fullName.vb: Zoo.Omissions.Grid.New
  nameWithType: Grid.Grid
  nameWithType.vb: Grid.New
- uid: Zoo.Omissions.Grid.Item(System.Collections.Generic.List{System.Int32}[])
  name: this[List<int>[]]
  href: Zoo.Omissions.Grid.html#Zoo_Omissions_Grid_Item_System_Collections_Generic_List_System_Int32____
  commentId: P:Zoo.Omissions.Grid.Item(System.Collections.Generic.List{System.Int32}[])
  name.vb: this[](List(Of Integer)())
  fullName: Zoo.Omissions.Grid.this[System.Collections.Generic.List<int>[]]
  fullName.vb: Zoo.Omissions.Grid.this[](System.Collections.Generic.List(Of Integer)())
  nameWithType: Grid.this[List<int>[]]
  nameWithType.vb: Grid.this[](List(Of Integer)())
- uid: Zoo.Omissions.Grid.Item(System.Int32)
  name: this[int]
  href: Zoo.Omissions.Grid.html#Zoo_Omissions_Grid_Item_System_Int32_
  commentId: P:Zoo.Omissions.Grid.Item(System.Int32)
  name.vb: this[](Integer)
  fullName: Zoo.Omissions.Grid.this[int]
  fullName.vb: Zoo.Omissions.Grid.this[](Integer)
  nameWithType: Grid.this[int]
  nameWithType.vb: Grid.this[](Integer)
- uid: Zoo.Omissions.Grid.Item(System.String,System.Int32)
  name: this[string, int]
  href: Zoo.Omissions.Grid.html#Zoo_Omissions_Grid_Item_System_String_System_Int32_
  commentId: P:Zoo.Omissions.Grid.Item(System.String,System.Int32)
  name.vb: this[](String, Integer)
  fullName: Zoo.Omissions.Grid.this[string, int]
  fullName.vb: Zoo.Omissions.Grid.this[](String, Integer)
  nameWithType: Grid.this[string, int]
  nameWithType.vb: Grid.this[](String, Integer)
- uid: Zoo.Omissions.Grid.Item*
  name: this
  href: Zoo.Omissions.Grid.html#Zoo_Omissions_Grid_Item_
  commentId: Overload:Zoo.Omissions.Grid.Item
  name.vb: this[]
  fullName: Zoo.Omissions.Grid.this
  fullName.vb: Zoo.Omissions.Grid.this[]
  nameWithType: Grid.this
  nameWithType.vb: Grid.this[]
- uid: Zoo.Omissions.IShelf`1
  name: IShelf<TKey>
  href: Zoo.Omissions.IShelf-1.html
  commentId: T:Zoo.Omissions.IShelf`1
  name.vb: IShelf(Of TKey)
  fullName: Zoo.Omissions.IShelf<TKey>
  fullName.vb: Zoo.Omissions.IShelf(Of TKey)
  nameWithType: IShelf<TKey>
  nameWithType.vb: IShelf(Of TKey)
- uid: Zoo.Omissions.IShelf`1.Item(`0)
  name: this[TKey]
  href: Zoo.Omissions.IShelf-1.html#Zoo_Omissions_IShelf_1_Item__0_
  commentId: P:Zoo.Omissions.IShelf`1.Item(`0)
  name.vb: this[](TKey)
  fullName: Zoo.Omissions.IShelf<TKey>.this[TKey]
  fullName.vb: Zoo.Omissions.IShelf(Of TKey).this[](TKey)
  nameWithType: IShelf<TKey>.this[TKey]
  nameWithType.vb: IShelf(Of TKey).this[](TKey)
- uid: Zoo.Omissions.IShelf`1.Item*
  name: this
  href: Zoo.Omissions.IShelf-1.html#Zoo_Omissions_IShelf_1_Item_
  commentId: Overload:Zoo.Omissions.IShelf`1.Item
  name.vb: this[]
  fullName: Zoo.Omissions.IShelf<TKey>.this
  fullName.vb: Zoo.Omissions.IShelf(Of TKey).this[]
  nameWithType: IShelf<TKey>.this
  nameWithType.vb: IShelf(Of TKey).this[]
- uid: Zoo.Omissions.Names
  name: Names
  href: Zoo.Omissions.Names.html
  commentId: T:Zoo.Omissions.Names
  fullName: Zoo.Omissions.Names
  nameWithType: Names
- uid: Zoo.Omissions.Names.#ctor
  name: Names()
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names__ctor
  commentId: M:Zoo.Omissions.Names.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.Names.Names()
  fullName.vb: Zoo.Omissions.Names.New()
  nameWithType: Names.Names()
  nameWithType.vb: Names.New()
- uid: Zoo.Omissions.Names.#ctor*
  name: Names
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names__ctor_
  commentId: Overload:Zoo.Omissions.Names.#ctor
  name.vb: New
  fullName: Zoo.Omissions.Names.Names
  fullName.vb: Zoo.Omissions.Names.New
  nameWithType: Names.Names
  nameWithType.vb: Names.New
- uid: Zoo.Omissions.Names.Delete(System.Int32,System.String,System.Boolean)
  name: Delete(int, string, bool)
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_Delete_System_Int32_System_String_System_Boolean_
  commentId: M:Zoo.Omissions.Names.Delete(System.Int32,System.String,System.Boolean)
  name.vb: Delete(Integer, String, Boolean)
  fullName: Zoo.Omissions.Names.Delete(int, string, bool)
  fullName.vb: Zoo.Omissions.Names.Delete(Integer, String, Boolean)
  nameWithType: Names.Delete(int, string, bool)
  nameWithType.vb: Names.Delete(Integer, String, Boolean)
- uid: Zoo.Omissions.Names.Delete*
  name: Delete
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_Delete_
  commentId: Overload:Zoo.Omissions.Names.Delete
  fullName: Zoo.Omissions.Names.Delete
  nameWithType: Names.Delete
- uid: Zoo.Omissions.Names.Größe
  name: Größe
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_Gr__e
  commentId: F:Zoo.Omissions.Names.Größe
  fullName: Zoo.Omissions.Names.Größe
  nameWithType: Names.Größe
- uid: Zoo.Omissions.Names.IOStream
  name: IOStream
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_IOStream
  commentId: F:Zoo.Omissions.Names.IOStream
  fullName: Zoo.Omissions.Names.IOStream
  nameWithType: Names.IOStream
- uid: Zoo.Omissions.Names.ToUInt32
  name: ToUInt32()
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_ToUInt32
  commentId: M:Zoo.Omissions.Names.ToUInt32
  fullName: Zoo.Omissions.Names.ToUInt32()
  nameWithType: Names.ToUInt32()
- uid: Zoo.Omissions.Names.ToUInt32*
  name: ToUInt32
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_ToUInt32_
  commentId: Overload:Zoo.Omissions.Names.ToUInt32
  fullName: Zoo.Omissions.Names.ToUInt32
  nameWithType: Names.ToUInt32
- uid: Zoo.Omissions.Names.URL
  name: URL
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_URL
  commentId: F:Zoo.Omissions.Names.URL
  fullName: Zoo.Omissions.Names.URL
  nameWithType: Names.URL
- uid: Zoo.Omissions.Names.Value
  name: Value
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_Value
  commentId: F:Zoo.Omissions.Names.Value
  fullName: Zoo.Omissions.Names.Value
  nameWithType: Names.Value
- uid: Zoo.Omissions.Names.X
  name: X
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_X
  commentId: F:Zoo.Omissions.Names.X
  fullName: Zoo.Omissions.Names.X
  nameWithType: Names.X
- uid: Zoo.Omissions.Names.XMLHttpRequest
  name: XMLHttpRequest
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_XMLHttpRequest
  commentId: F:Zoo.Omissions.Names.XMLHttpRequest
  fullName: Zoo.Omissions.Names.XMLHttpRequest
  nameWithType: Names.XMLHttpRequest
- uid: Zoo.Omissions.Names.__proto__
  name: __proto__
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names___proto__
  commentId: F:Zoo.Omissions.Names.__proto__
  fullName: Zoo.Omissions.Names.__proto__
  nameWithType: Names.__proto__
- uid: Zoo.Omissions.Names._under
  name: _under
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names__under
  commentId: F:Zoo.Omissions.Names._under
  fullName: Zoo.Omissions.Names._under
  nameWithType: Names._under
- uid: Zoo.Omissions.Names.constructor
  name: constructor
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_constructor
  commentId: P:Zoo.Omissions.Names.constructor
  fullName: Zoo.Omissions.Names.constructor
  nameWithType: Names.constructor
- uid: Zoo.Omissions.Names.constructor*
  name: constructor
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_constructor_
  commentId: Overload:Zoo.Omissions.Names.constructor
  fullName: Zoo.Omissions.Names.constructor
  nameWithType: Names.constructor
- uid: Zoo.Omissions.Names.value
  name: value
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names_value
  commentId: F:Zoo.Omissions.Names.value
  fullName: Zoo.Omissions.Names.value
  nameWithType: Names.value
- uid: Zoo.Omissions.Names.名前
  name: 名前
  href: Zoo.Omissions.Names.html#Zoo_Omissions_Names___
  commentId: F:Zoo.Omissions.Names.名前
  fullName: Zoo.Omissions.Names.名前
  nameWithType: Names.名前
- uid: Zoo.Omissions.Overloads
  name: Overloads
  href: Zoo.Omissions.Overloads.html
  commentId: T:Zoo.Omissions.Overloads
  fullName: Zoo.Omissions.Overloads
  nameWithType: Overloads
- uid: Zoo.Omissions.Overloads.#ctor
  name: Overloads()
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads__ctor
  commentId: M:Zoo.Omissions.Overloads.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.Overloads.Overloads()
  fullName.vb: Zoo.Omissions.Overloads.New()
  nameWithType: Overloads.Overloads()
  nameWithType.vb: Overloads.New()
- uid: Zoo.Omissions.Overloads.#ctor(System.Collections.Generic.IEnumerable{System.Int32})
  name: Overloads(IEnumerable<int>)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads__ctor_System_Collections_Generic_IEnumerable_System_Int32__
  commentId: M:Zoo.Omissions.Overloads.#ctor(System.Collections.Generic.IEnumerable{System.Int32})
  name.vb: New(IEnumerable(Of Integer))
  fullName: Zoo.Omissions.Overloads.Overloads(System.Collections.Generic.IEnumerable<int>)
  fullName.vb: Zoo.Omissions.Overloads.New(System.Collections.Generic.IEnumerable(Of Integer))
  nameWithType: Overloads.Overloads(IEnumerable<int>)
  nameWithType.vb: Overloads.New(IEnumerable(Of Integer))
- uid: Zoo.Omissions.Overloads.#ctor(System.Collections.Generic.IEnumerable{System.String})
  name: Overloads(IEnumerable<string>)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads__ctor_System_Collections_Generic_IEnumerable_System_String__
  commentId: M:Zoo.Omissions.Overloads.#ctor(System.Collections.Generic.IEnumerable{System.String})
  name.vb: New(IEnumerable(Of String))
  fullName: Zoo.Omissions.Overloads.Overloads(System.Collections.Generic.IEnumerable<string>)
  fullName.vb: Zoo.Omissions.Overloads.New(System.Collections.Generic.IEnumerable(Of String))
  nameWithType: Overloads.Overloads(IEnumerable<string>)
  nameWithType.vb: Overloads.New(IEnumerable(Of String))
- uid: Zoo.Omissions.Overloads.#ctor(System.Int32)
  name: Overloads(int)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads__ctor_System_Int32_
  commentId: M:Zoo.Omissions.Overloads.#ctor(System.Int32)
  name.vb: New(Integer)
  fullName: Zoo.Omissions.Overloads.Overloads(int)
  fullName.vb: Zoo.Omissions.Overloads.New(Integer)
  nameWithType: Overloads.Overloads(int)
  nameWithType.vb: Overloads.New(Integer)
- uid: Zoo.Omissions.Overloads.#ctor*
  name: Overloads
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads__ctor_
  commentId: Overload:Zoo.Omissions.Overloads.#ctor
  name.vb: New
  fullName: Zoo.Omissions.Overloads.Overloads
  fullName.vb: Zoo.Omissions.Overloads.New
  nameWithType: Overloads.Overloads
  nameWithType.vb: Overloads.New
- uid: Zoo.Omissions.Overloads.Run
  name: Run()
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run
  commentId: M:Zoo.Omissions.Overloads.Run
  fullName: Zoo.Omissions.Overloads.Run()
  nameWithType: Overloads.Run()
- uid: Zoo.Omissions.Overloads.Run(System.Func{System.Int32,System.Int32})
  name: Run(Func<int, int>)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run_System_Func_System_Int32_System_Int32__
  commentId: M:Zoo.Omissions.Overloads.Run(System.Func{System.Int32,System.Int32})
  name.vb: Run(Func(Of Integer, Integer))
  fullName: Zoo.Omissions.Overloads.Run(System.Func<int, int>)
  fullName.vb: Zoo.Omissions.Overloads.Run(System.Func(Of Integer, Integer))
  nameWithType: Overloads.Run(Func<int, int>)
  nameWithType.vb: Overloads.Run(Func(Of Integer, Integer))
- uid: Zoo.Omissions.Overloads.Run(System.Func{System.Int32})
  name: Run(Func<int>)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run_System_Func_System_Int32__
  commentId: M:Zoo.Omissions.Overloads.Run(System.Func{System.Int32})
  name.vb: Run(Func(Of Integer))
  fullName: Zoo.Omissions.Overloads.Run(System.Func<int>)
  fullName.vb: Zoo.Omissions.Overloads.Run(System.Func(Of Integer))
  nameWithType: Overloads.Run(Func<int>)
  nameWithType.vb: Overloads.Run(Func(Of Integer))
- uid: Zoo.Omissions.Overloads.Run(System.Int32)
  name: Run(int)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run_System_Int32_
  commentId: M:Zoo.Omissions.Overloads.Run(System.Int32)
  name.vb: Run(Integer)
  fullName: Zoo.Omissions.Overloads.Run(int)
  fullName.vb: Zoo.Omissions.Overloads.Run(Integer)
  nameWithType: Overloads.Run(int)
  nameWithType.vb: Overloads.Run(Integer)
- uid: Zoo.Omissions.Overloads.Run(System.Int32@)
  name: Run(ref int)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run_System_Int32__
  commentId: M:Zoo.Omissions.Overloads.Run(System.Int32@)
  name.vb: Run(Integer)
  fullName: Zoo.Omissions.Overloads.Run(ref int)
  fullName.vb: Zoo.Omissions.Overloads.Run(Integer)
  nameWithType: Overloads.Run(ref int)
  nameWithType.vb: Overloads.Run(Integer)
- uid: Zoo.Omissions.Overloads.Run(System.Threading.Timer)
  name: Run(Timer)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run_System_Threading_Timer_
  commentId: M:Zoo.Omissions.Overloads.Run(System.Threading.Timer)
  fullName: Zoo.Omissions.Overloads.Run(System.Threading.Timer)
  nameWithType: Overloads.Run(Timer)
- uid: Zoo.Omissions.Overloads.Run(System.Timers.Timer)
  name: Run(Timer)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run_System_Timers_Timer_
  commentId: M:Zoo.Omissions.Overloads.Run(System.Timers.Timer)
  fullName: Zoo.Omissions.Overloads.Run(System.Timers.Timer)
  nameWithType: Overloads.Run(Timer)
- uid: Zoo.Omissions.Overloads.Run*
  name: Run
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run_
  commentId: Overload:Zoo.Omissions.Overloads.Run
  fullName: Zoo.Omissions.Overloads.Run
  nameWithType: Overloads.Run
- uid: Zoo.Omissions.Overloads.Run``1
  name: Run<T>()
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run__1
  commentId: M:Zoo.Omissions.Overloads.Run``1
  name.vb: Run(Of T)()
  fullName: Zoo.Omissions.Overloads.Run<T>()
  fullName.vb: Zoo.Omissions.Overloads.Run(Of T)()
  nameWithType: Overloads.Run<T>()
  nameWithType.vb: Overloads.Run(Of T)()
- uid: Zoo.Omissions.Overloads.Run``2
  name: Run<T, U>()
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Run__2
  commentId: M:Zoo.Omissions.Overloads.Run``2
  name.vb: Run(Of T, U)()
  fullName: Zoo.Omissions.Overloads.Run<T, U>()
  fullName.vb: Zoo.Omissions.Overloads.Run(Of T, U)()
  nameWithType: Overloads.Run<T, U>()
  nameWithType.vb: Overloads.Run(Of T, U)()
- uid: Zoo.Omissions.Overloads.Single(System.Int32)
  name: Single(int)
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Single_System_Int32_
  commentId: M:Zoo.Omissions.Overloads.Single(System.Int32)
  name.vb: Single(Integer)
  fullName: Zoo.Omissions.Overloads.Single(int)
  fullName.vb: Zoo.Omissions.Overloads.Single(Integer)
  nameWithType: Overloads.Single(int)
  nameWithType.vb: Overloads.Single(Integer)
- uid: Zoo.Omissions.Overloads.Single*
  name: Single
  href: Zoo.Omissions.Overloads.html#Zoo_Omissions_Overloads_Single_
  commentId: Overload:Zoo.Omissions.Overloads.Single
  fullName: Zoo.Omissions.Overloads.Single
  nameWithType: Overloads.Single
- uid: Zoo.Omissions.Word
  name: Word
  href: Zoo.Omissions.Word.html
  commentId: T:Zoo.Omissions.Word
  fullName: Zoo.Omissions.Word
  nameWithType: Word
- uid: Zoo.Omissions.Word.#ctor
  name: Word()
  href: Zoo.Omissions.Word.html#Zoo_Omissions_Word__ctor
  commentId: M:Zoo.Omissions.Word.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.Word.Word()
  fullName.vb: Zoo.Omissions.Word.New()
  nameWithType: Word.Word()
  nameWithType.vb: Word.New()
- uid: Zoo.Omissions.Word.#ctor*
  name: Word
  href: Zoo.Omissions.Word.html#Zoo_Omissions_Word__ctor_
  commentId: Overload:Zoo.Omissions.Word.#ctor
  name.vb: New
  fullName: Zoo.Omissions.Word.Word
  fullName.vb: Zoo.Omissions.Word.New
  nameWithType: Word.Word
  nameWithType.vb: Word.New
- uid: Zoo.Omissions.Word.Chars(System.Int32)
  name: this[int]
  href: Zoo.Omissions.Word.html#Zoo_Omissions_Word_Chars_System_Int32_
  commentId: P:Zoo.Omissions.Word.Chars(System.Int32)
  name.vb: this[](Integer)
  fullName: Zoo.Omissions.Word.this[int]
  fullName.vb: Zoo.Omissions.Word.this[](Integer)
  nameWithType: Word.this[int]
  nameWithType.vb: Word.this[](Integer)
- uid: Zoo.Omissions.Word.Chars*
  name: this
  href: Zoo.Omissions.Word.html#Zoo_Omissions_Word_Chars_
  commentId: Overload:Zoo.Omissions.Word.Chars
  name.vb: this[]
  fullName: Zoo.Omissions.Word.this
  fullName.vb: Zoo.Omissions.Word.this[]
  nameWithType: Word.this
  nameWithType.vb: Word.this[]
- uid: Zoo.Omissions.string
  name: string
  href: Zoo.Omissions.string.html
  commentId: T:Zoo.Omissions.string
  fullName: Zoo.Omissions.string
  nameWithType: string
- uid: Zoo.Omissions.string.#ctor
  name: string()
  href: Zoo.Omissions.string.html#Zoo_Omissions_string__ctor
  commentId: M:Zoo.Omissions.string.#ctor
  name.vb: New()
  fullName: Zoo.Omissions.string.string()
  fullName.vb: Zoo.Omissions.string.New()
  nameWithType: string.string()
  nameWithType.vb: string.New()
- uid: Zoo.Omissions.string.#ctor*
  name: string
  href: Zoo.Omissions.string.html#Zoo_Omissions_string__ctor_
  commentId: Overload:Zoo.Omissions.string.#ctor
  name.vb: New
  fullName: Zoo.Omissions.string.string
  fullName.vb: Zoo.Omissions.string.New
  nameWithType: string.string
  nameWithType.vb: string.New
- uid: Zoo.Signatures
  name: Zoo.Signatures
  href: Zoo.Signatures.html
  commentId: N:Zoo.Signatures
  fullName: Zoo.Signatures
  nameWithType: Zoo.Signatures
- uid: Zoo.Signatures.Constants
  name: Constants
  href: Zoo.Signatures.Constants.html
  commentId: T:Zoo.Signatures.Constants
  fullName: Zoo.Signatures.Constants
  nameWithType: Constants
- uid: Zoo.Signatures.Constants.Answer
  name: Answer
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Answer
  commentId: F:Zoo.Signatures.Constants.Answer
  fullName: Zoo.Signatures.Constants.Answer
  nameWithType: Constants.Answer
- uid: Zoo.Signatures.Constants.Appetite
  name: Appetite
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Appetite
  commentId: F:Zoo.Signatures.Constants.Appetite
  fullName: Zoo.Signatures.Constants.Appetite
  nameWithType: Constants.Appetite
- uid: Zoo.Signatures.Constants.Big
  name: Big
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Big
  commentId: F:Zoo.Signatures.Constants.Big
  fullName: Zoo.Signatures.Constants.Big
  nameWithType: Constants.Big
- uid: Zoo.Signatures.Constants.Biggest
  name: Biggest
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Biggest
  commentId: F:Zoo.Signatures.Constants.Biggest
  fullName: Zoo.Signatures.Constants.Biggest
  nameWithType: Constants.Biggest
- uid: Zoo.Signatures.Constants.Colon
  name: Colon
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Colon
  commentId: F:Zoo.Signatures.Constants.Colon
  fullName: Zoo.Signatures.Constants.Colon
  nameWithType: Constants.Colon
- uid: Zoo.Signatures.Constants.Empty
  name: Empty
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Empty
  commentId: F:Zoo.Signatures.Constants.Empty
  fullName: Zoo.Signatures.Constants.Empty
  nameWithType: Constants.Empty
- uid: Zoo.Signatures.Constants.Huge
  name: Huge
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Huge
  commentId: F:Zoo.Signatures.Constants.Huge
  fullName: Zoo.Signatures.Constants.Huge
  nameWithType: Constants.Huge
- uid: Zoo.Signatures.Constants.Letter
  name: Letter
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Letter
  commentId: F:Zoo.Signatures.Constants.Letter
  fullName: Zoo.Signatures.Constants.Letter
  nameWithType: Constants.Letter
- uid: Zoo.Signatures.Constants.Lone
  name: Lone
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Lone
  commentId: F:Zoo.Signatures.Constants.Lone
  fullName: Zoo.Signatures.Constants.Lone
  nameWithType: Constants.Lone
- uid: Zoo.Signatures.Constants.Low
  name: Low
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Low
  commentId: F:Zoo.Signatures.Constants.Low
  fullName: Zoo.Signatures.Constants.Low
  nameWithType: Constants.Low
- uid: Zoo.Signatures.Constants.NotANumber
  name: NotANumber
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_NotANumber
  commentId: F:Zoo.Signatures.Constants.NotANumber
  fullName: Zoo.Signatures.Constants.NotANumber
  nameWithType: Constants.NotANumber
- uid: Zoo.Signatures.Constants.Nothing
  name: Nothing
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Nothing
  commentId: F:Zoo.Signatures.Constants.Nothing
  fullName: Zoo.Signatures.Constants.Nothing
  nameWithType: Constants.Nothing
- uid: Zoo.Signatures.Constants.Nul
  name: Nul
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Nul
  commentId: F:Zoo.Signatures.Constants.Nul
  fullName: Zoo.Signatures.Constants.Nul
  nameWithType: Constants.Nul
- uid: Zoo.Signatures.Constants.Price
  name: Price
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Price
  commentId: F:Zoo.Signatures.Constants.Price
  fullName: Zoo.Signatures.Constants.Price
  nameWithType: Constants.Price
- uid: Zoo.Signatures.Constants.Tenth
  name: Tenth
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Tenth
  commentId: F:Zoo.Signatures.Constants.Tenth
  fullName: Zoo.Signatures.Constants.Tenth
  nameWithType: Constants.Tenth
- uid: Zoo.Signatures.Constants.Text
  name: Text
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Text
  commentId: F:Zoo.Signatures.Constants.Text
  fullName: Zoo.Signatures.Constants.Text
  nameWithType: Constants.Text
- uid: Zoo.Signatures.Constants.Tiny
  name: Tiny
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Tiny
  commentId: F:Zoo.Signatures.Constants.Tiny
  fullName: Zoo.Signatures.Constants.Tiny
  nameWithType: Constants.Tiny
- uid: Zoo.Signatures.Constants.Yaml
  name: Yaml
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Yaml
  commentId: F:Zoo.Signatures.Constants.Yaml
  fullName: Zoo.Signatures.Constants.Yaml
  nameWithType: Constants.Yaml
- uid: Zoo.Signatures.Constants.Yes
  name: Yes
  href: Zoo.Signatures.Constants.html#Zoo_Signatures_Constants_Yes
  commentId: F:Zoo.Signatures.Constants.Yes
  fullName: Zoo.Signatures.Constants.Yes
  nameWithType: Constants.Yes
- uid: Zoo.Signatures.Constraints`5
  name: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>
  href: Zoo.Signatures.Constraints-5.html
  commentId: T:Zoo.Signatures.Constraints`5
  name.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan)
  fullName: Zoo.Signatures.Constraints<TClass, TStruct, TRaw, TEnum, TSpan>
  fullName.vb: Zoo.Signatures.Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan)
  nameWithType: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>
  nameWithType.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan)
- uid: Zoo.Signatures.Constraints`5.#ctor
  name: Constraints()
  href: Zoo.Signatures.Constraints-5.html#Zoo_Signatures_Constraints_5__ctor
  commentId: M:Zoo.Signatures.Constraints`5.#ctor
  name.vb: New()
  fullName: Zoo.Signatures.Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Constraints()
  fullName.vb: Zoo.Signatures.Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).New()
  nameWithType: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Constraints()
  nameWithType.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).New()
- uid: Zoo.Signatures.Constraints`5.#ctor*
  name: Constraints
  href: Zoo.Signatures.Constraints-5.html#Zoo_Signatures_Constraints_5__ctor_
  commentId: Overload:Zoo.Signatures.Constraints`5.#ctor
  name.vb: New
  fullName: Zoo.Signatures.Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Constraints
  fullName.vb: Zoo.Signatures.Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).New
  nameWithType: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Constraints
  nameWithType.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).New
- uid: Zoo.Signatures.Constraints`5.Map*
  name: Map
  href: Zoo.Signatures.Constraints-5.html#Zoo_Signatures_Constraints_5_Map_
  commentId: Overload:Zoo.Signatures.Constraints`5.Map
  fullName: Zoo.Signatures.Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Map
  fullName.vb: Zoo.Signatures.Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).Map
  nameWithType: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Map
  nameWithType.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).Map
- uid: Zoo.Signatures.Constraints`5.Map``2(`0,System.Nullable{`1},``1)
  name: Map<TResult, TSub>(TClass?, TStruct?, TSub)
  href: Zoo.Signatures.Constraints-5.html#Zoo_Signatures_Constraints_5_Map__2__0_System_Nullable__1____1_
  commentId: M:Zoo.Signatures.Constraints`5.Map``2(`0,System.Nullable{`1},``1)
  name.vb: Map(Of TResult, TSub)(TClass, TStruct?, TSub)
  fullName: Zoo.Signatures.Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Map<TResult, TSub>(TClass?, TStruct?, TSub)
  fullName.vb: Zoo.Signatures.Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).Map(Of TResult, TSub)(TClass, TStruct?, TSub)
  nameWithType: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.Map<TResult, TSub>(TClass?, TStruct?, TSub)
  nameWithType.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).Map(Of TResult, TSub)(TClass, TStruct?, TSub)
- uid: Zoo.Signatures.Constraints`5.NotNull*
  name: NotNull
  href: Zoo.Signatures.Constraints-5.html#Zoo_Signatures_Constraints_5_NotNull_
  commentId: Overload:Zoo.Signatures.Constraints`5.NotNull
  fullName: Zoo.Signatures.Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.NotNull
  fullName.vb: Zoo.Signatures.Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).NotNull
  nameWithType: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.NotNull
  nameWithType.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).NotNull
- uid: Zoo.Signatures.Constraints`5.NotNull``1
  name: NotNull<T>()
  href: Zoo.Signatures.Constraints-5.html#Zoo_Signatures_Constraints_5_NotNull__1
  commentId: M:Zoo.Signatures.Constraints`5.NotNull``1
  name.vb: NotNull(Of T)()
  fullName: Zoo.Signatures.Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.NotNull<T>()
  fullName.vb: Zoo.Signatures.Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).NotNull(Of T)()
  nameWithType: Constraints<TClass, TStruct, TRaw, TEnum, TSpan>.NotNull<T>()
  nameWithType.vb: Constraints(Of TClass, TStruct, TRaw, TEnum, TSpan).NotNull(Of T)()
- uid: Zoo.Signatures.Converter`2
  name: Converter<TIn, TOut>
  href: Zoo.Signatures.Converter-2.html
  commentId: T:Zoo.Signatures.Converter`2
  name.vb: Converter(Of TIn, TOut)
  fullName: Zoo.Signatures.Converter<TIn, TOut>
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut)
  nameWithType: Converter<TIn, TOut>
  nameWithType.vb: Converter(Of TIn, TOut)
- uid: Zoo.Signatures.Converter`2.#ctor(System.Object,System.IntPtr)
  name: Converter(object, nint)
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2__ctor_System_Object_System_IntPtr_
  commentId: M:Zoo.Signatures.Converter`2.#ctor(System.Object,System.IntPtr)
  name.vb: New(Object, IntPtr)
  fullName: Zoo.Signatures.Converter<TIn, TOut>.Converter(object, nint)
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).New(Object, System.IntPtr)
  nameWithType: Converter<TIn, TOut>.Converter(object, nint)
  nameWithType.vb: Converter(Of TIn, TOut).New(Object, IntPtr)
- uid: Zoo.Signatures.Converter`2.#ctor*
  name: Converter
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2__ctor_
  commentId: Overload:Zoo.Signatures.Converter`2.#ctor
  name.vb: New
  fullName: Zoo.Signatures.Converter<TIn, TOut>.Converter
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).New
  nameWithType: Converter<TIn, TOut>.Converter
  nameWithType.vb: Converter(Of TIn, TOut).New
- uid: Zoo.Signatures.Converter`2.BeginInvoke(`0,System.Boolean@,System.AsyncCallback,System.Object)
  name: BeginInvoke(TIn, out bool, AsyncCallback, object)
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2_BeginInvoke__0_System_Boolean__System_AsyncCallback_System_Object_
  commentId: M:Zoo.Signatures.Converter`2.BeginInvoke(`0,System.Boolean@,System.AsyncCallback,System.Object)
  name.vb: BeginInvoke(TIn, Boolean, AsyncCallback, Object)
  fullName: Zoo.Signatures.Converter<TIn, TOut>.BeginInvoke(TIn, out bool, System.AsyncCallback, object)
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).BeginInvoke(TIn, Boolean, System.AsyncCallback, Object)
  nameWithType: Converter<TIn, TOut>.BeginInvoke(TIn, out bool, AsyncCallback, object)
  nameWithType.vb: Converter(Of TIn, TOut).BeginInvoke(TIn, Boolean, AsyncCallback, Object)
- uid: Zoo.Signatures.Converter`2.BeginInvoke*
  name: BeginInvoke
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2_BeginInvoke_
  commentId: Overload:Zoo.Signatures.Converter`2.BeginInvoke
  fullName: Zoo.Signatures.Converter<TIn, TOut>.BeginInvoke
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).BeginInvoke
  nameWithType: Converter<TIn, TOut>.BeginInvoke
  nameWithType.vb: Converter(Of TIn, TOut).BeginInvoke
- uid: Zoo.Signatures.Converter`2.EndInvoke(System.Boolean@,System.IAsyncResult)
  name: EndInvoke(out bool, IAsyncResult)
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2_EndInvoke_System_Boolean__System_IAsyncResult_
  commentId: M:Zoo.Signatures.Converter`2.EndInvoke(System.Boolean@,System.IAsyncResult)
  name.vb: EndInvoke(Boolean, IAsyncResult)
  fullName: Zoo.Signatures.Converter<TIn, TOut>.EndInvoke(out bool, System.IAsyncResult)
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).EndInvoke(Boolean, System.IAsyncResult)
  nameWithType: Converter<TIn, TOut>.EndInvoke(out bool, IAsyncResult)
  nameWithType.vb: Converter(Of TIn, TOut).EndInvoke(Boolean, IAsyncResult)
- uid: Zoo.Signatures.Converter`2.EndInvoke*
  name: EndInvoke
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2_EndInvoke_
  commentId: Overload:Zoo.Signatures.Converter`2.EndInvoke
  fullName: Zoo.Signatures.Converter<TIn, TOut>.EndInvoke
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).EndInvoke
  nameWithType: Converter<TIn, TOut>.EndInvoke
  nameWithType.vb: Converter(Of TIn, TOut).EndInvoke
- uid: Zoo.Signatures.Converter`2.Invoke(`0,System.Boolean@)
  name: Invoke(TIn, out bool)
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2_Invoke__0_System_Boolean__
  commentId: M:Zoo.Signatures.Converter`2.Invoke(`0,System.Boolean@)
  name.vb: Invoke(TIn, Boolean)
  fullName: Zoo.Signatures.Converter<TIn, TOut>.Invoke(TIn, out bool)
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).Invoke(TIn, Boolean)
  nameWithType: Converter<TIn, TOut>.Invoke(TIn, out bool)
  nameWithType.vb: Converter(Of TIn, TOut).Invoke(TIn, Boolean)
- uid: Zoo.Signatures.Converter`2.Invoke*
  name: Invoke
  href: Zoo.Signatures.Converter-2.html#Zoo_Signatures_Converter_2_Invoke_
  commentId: Overload:Zoo.Signatures.Converter`2.Invoke
  fullName: Zoo.Signatures.Converter<TIn, TOut>.Invoke
  fullName.vb: Zoo.Signatures.Converter(Of TIn, TOut).Invoke
  nameWithType: Converter<TIn, TOut>.Invoke
  nameWithType.vb: Converter(Of TIn, TOut).Invoke
- uid: Zoo.Signatures.IMeasure`1
  name: IMeasure<TSelf>
  href: Zoo.Signatures.IMeasure-1.html
  commentId: T:Zoo.Signatures.IMeasure`1
  name.vb: IMeasure(Of TSelf)
  fullName: Zoo.Signatures.IMeasure<TSelf>
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf)
  nameWithType: IMeasure<TSelf>
  nameWithType.vb: IMeasure(Of TSelf)
- uid: Zoo.Signatures.IMeasure`1.Describe
  name: Describe()
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Describe
  commentId: M:Zoo.Signatures.IMeasure`1.Describe
  fullName: Zoo.Signatures.IMeasure<TSelf>.Describe()
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Describe()
  nameWithType: IMeasure<TSelf>.Describe()
  nameWithType.vb: IMeasure(Of TSelf).Describe()
- uid: Zoo.Signatures.IMeasure`1.Describe*
  name: Describe
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Describe_
  commentId: Overload:Zoo.Signatures.IMeasure`1.Describe
  fullName: Zoo.Signatures.IMeasure<TSelf>.Describe
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Describe
  nameWithType: IMeasure<TSelf>.Describe
  nameWithType.vb: IMeasure(Of TSelf).Describe
- uid: Zoo.Signatures.IMeasure`1.Digits
  name: Digits
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Digits
  commentId: F:Zoo.Signatures.IMeasure`1.Digits
  fullName: Zoo.Signatures.IMeasure<TSelf>.Digits
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Digits
  nameWithType: IMeasure<TSelf>.Digits
  nameWithType.vb: IMeasure(Of TSelf).Digits
- uid: Zoo.Signatures.IMeasure`1.Fixed
  name: Fixed()
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Fixed
  commentId: M:Zoo.Signatures.IMeasure`1.Fixed
  fullName: Zoo.Signatures.IMeasure<TSelf>.Fixed()
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Fixed()
  nameWithType: IMeasure<TSelf>.Fixed()
  nameWithType.vb: IMeasure(Of TSelf).Fixed()
- uid: Zoo.Signatures.IMeasure`1.Fixed*
  name: Fixed
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Fixed_
  commentId: Overload:Zoo.Signatures.IMeasure`1.Fixed
  fullName: Zoo.Signatures.IMeasure<TSelf>.Fixed
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Fixed
  nameWithType: IMeasure<TSelf>.Fixed
  nameWithType.vb: IMeasure(Of TSelf).Fixed
- uid: Zoo.Signatures.IMeasure`1.Guarded
  name: Guarded()
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Guarded
  commentId: M:Zoo.Signatures.IMeasure`1.Guarded
  fullName: Zoo.Signatures.IMeasure<TSelf>.Guarded()
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Guarded()
  nameWithType: IMeasure<TSelf>.Guarded()
  nameWithType.vb: IMeasure(Of TSelf).Guarded()
- uid: Zoo.Signatures.IMeasure`1.Guarded*
  name: Guarded
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Guarded_
  commentId: Overload:Zoo.Signatures.IMeasure`1.Guarded
  fullName: Zoo.Signatures.IMeasure<TSelf>.Guarded
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Guarded
  nameWithType: IMeasure<TSelf>.Guarded
  nameWithType.vb: IMeasure(Of TSelf).Guarded
- uid: Zoo.Signatures.IMeasure`1.Twice(`0)
  name: Twice(TSelf)
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Twice__0_
  commentId: M:Zoo.Signatures.IMeasure`1.Twice(`0)
  fullName: Zoo.Signatures.IMeasure<TSelf>.Twice(TSelf)
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Twice(TSelf)
  nameWithType: IMeasure<TSelf>.Twice(TSelf)
  nameWithType.vb: IMeasure(Of TSelf).Twice(TSelf)
- uid: Zoo.Signatures.IMeasure`1.Twice*
  name: Twice
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Twice_
  commentId: Overload:Zoo.Signatures.IMeasure`1.Twice
  fullName: Zoo.Signatures.IMeasure<TSelf>.Twice
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Twice
  nameWithType: IMeasure<TSelf>.Twice
  nameWithType.vb: IMeasure(Of TSelf).Twice
- uid: Zoo.Signatures.IMeasure`1.Unit
  name: Unit
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Unit
  commentId: P:Zoo.Signatures.IMeasure`1.Unit
  fullName: Zoo.Signatures.IMeasure<TSelf>.Unit
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Unit
  nameWithType: IMeasure<TSelf>.Unit
  nameWithType.vb: IMeasure(Of TSelf).Unit
- uid: Zoo.Signatures.IMeasure`1.Unit*
  name: Unit
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Unit_
  commentId: Overload:Zoo.Signatures.IMeasure`1.Unit
  fullName: Zoo.Signatures.IMeasure<TSelf>.Unit
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Unit
  nameWithType: IMeasure<TSelf>.Unit
  nameWithType.vb: IMeasure(Of TSelf).Unit
- uid: Zoo.Signatures.IMeasure`1.Version
  name: Version
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Version
  commentId: P:Zoo.Signatures.IMeasure`1.Version
  fullName: Zoo.Signatures.IMeasure<TSelf>.Version
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Version
  nameWithType: IMeasure<TSelf>.Version
  nameWithType.vb: IMeasure(Of TSelf).Version
- uid: Zoo.Signatures.IMeasure`1.Version*
  name: Version
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Version_
  commentId: Overload:Zoo.Signatures.IMeasure`1.Version
  fullName: Zoo.Signatures.IMeasure<TSelf>.Version
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Version
  nameWithType: IMeasure<TSelf>.Version
  nameWithType.vb: IMeasure(Of TSelf).Version
- uid: Zoo.Signatures.IMeasure`1.Zero
  name: Zero
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Zero
  commentId: P:Zoo.Signatures.IMeasure`1.Zero
  fullName: Zoo.Signatures.IMeasure<TSelf>.Zero
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Zero
  nameWithType: IMeasure<TSelf>.Zero
  nameWithType.vb: IMeasure(Of TSelf).Zero
- uid: Zoo.Signatures.IMeasure`1.Zero*
  name: Zero
  href: Zoo.Signatures.IMeasure-1.html#Zoo_Signatures_IMeasure_1_Zero_
  commentId: Overload:Zoo.Signatures.IMeasure`1.Zero
  fullName: Zoo.Signatures.IMeasure<TSelf>.Zero
  fullName.vb: Zoo.Signatures.IMeasure(Of TSelf).Zero
  nameWithType: IMeasure<TSelf>.Zero
  nameWithType.vb: IMeasure(Of TSelf).Zero
- uid: Zoo.Signatures.Metres
  name: Metres
  href: Zoo.Signatures.Metres.html
  commentId: T:Zoo.Signatures.Metres
  fullName: Zoo.Signatures.Metres
  nameWithType: Metres
- uid: Zoo.Signatures.Metres.Zero
  name: Zero
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_Zero
  commentId: P:Zoo.Signatures.Metres.Zero
  fullName: Zoo.Signatures.Metres.Zero
  nameWithType: Metres.Zero
- uid: Zoo.Signatures.Metres.Zero*
  name: Zero
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_Zero_
  commentId: Overload:Zoo.Signatures.Metres.Zero
  fullName: Zoo.Signatures.Metres.Zero
  nameWithType: Metres.Zero
- uid: Zoo.Signatures.Metres.op_Addition(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name: operator +(Metres, Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Addition_Zoo_Signatures_Metres_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_Addition(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name.vb: +(Metres, Metres)
  fullName: Zoo.Signatures.Metres.operator +(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.+(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  nameWithType: Metres.operator +(Metres, Metres)
  nameWithType.vb: Metres.+(Metres, Metres)
- uid: Zoo.Signatures.Metres.op_Addition*
  name: operator +
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Addition_
  commentId: Overload:Zoo.Signatures.Metres.op_Addition
  name.vb: +
  fullName: Zoo.Signatures.Metres.operator +
  fullName.vb: Zoo.Signatures.Metres.+
  nameWithType: Metres.operator +
  nameWithType.vb: Metres.+
- uid: Zoo.Signatures.Metres.op_AdditionAssignment(Zoo.Signatures.Metres)
  name: operator +=(Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_AdditionAssignment_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_AdditionAssignment(Zoo.Signatures.Metres)
  name.vb: op_AdditionAssignment(Metres)
  fullName: Zoo.Signatures.Metres.operator +=(Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.op_AdditionAssignment(Zoo.Signatures.Metres)
  nameWithType: Metres.operator +=(Metres)
  nameWithType.vb: Metres.op_AdditionAssignment(Metres)
- uid: Zoo.Signatures.Metres.op_AdditionAssignment*
  name: operator +=
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_AdditionAssignment_
  commentId: Overload:Zoo.Signatures.Metres.op_AdditionAssignment
  name.vb: op_AdditionAssignment
  fullName: Zoo.Signatures.Metres.operator +=
  fullName.vb: Zoo.Signatures.Metres.op_AdditionAssignment
  nameWithType: Metres.operator +=
  nameWithType.vb: Metres.op_AdditionAssignment
- uid: Zoo.Signatures.Metres.op_CheckedAddition(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name: operator checked +(Metres, Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_CheckedAddition_Zoo_Signatures_Metres_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_CheckedAddition(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name.vb: op_CheckedAddition(Metres, Metres)
  fullName: Zoo.Signatures.Metres.operator checked +(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.op_CheckedAddition(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  nameWithType: Metres.operator checked +(Metres, Metres)
  nameWithType.vb: Metres.op_CheckedAddition(Metres, Metres)
- uid: Zoo.Signatures.Metres.op_CheckedAddition*
  name: operator checked +
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_CheckedAddition_
  commentId: Overload:Zoo.Signatures.Metres.op_CheckedAddition
  name.vb: op_CheckedAddition
  fullName: Zoo.Signatures.Metres.operator checked +
  fullName.vb: Zoo.Signatures.Metres.op_CheckedAddition
  nameWithType: Metres.operator checked +
  nameWithType.vb: Metres.op_CheckedAddition
- uid: Zoo.Signatures.Metres.op_CheckedExplicit(Zoo.Signatures.Metres)~System.Int32
  name: explicit operator checked int(Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_CheckedExplicit_Zoo_Signatures_Metres__System_Int32
  commentId: M:Zoo.Signatures.Metres.op_CheckedExplicit(Zoo.Signatures.Metres)~System.Int32
  name.vb: op_CheckedExplicit(Metres)
  fullName: Zoo.Signatures.Metres.explicit operator checked int(Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.op_CheckedExplicit(Zoo.Signatures.Metres)
  nameWithType: Metres.explicit operator checked int(Metres)
  nameWithType.vb: Metres.op_CheckedExplicit(Metres)
- uid: Zoo.Signatures.Metres.op_CheckedExplicit*
  name: explicit operator checked
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_CheckedExplicit_
  commentId: Overload:Zoo.Signatures.Metres.op_CheckedExplicit
  name.vb: op_CheckedExplicit
  fullName: Zoo.Signatures.Metres.explicit operator checked
  fullName.vb: Zoo.Signatures.Metres.op_CheckedExplicit
  nameWithType: Metres.explicit operator checked
  nameWithType.vb: Metres.op_CheckedExplicit
- uid: Zoo.Signatures.Metres.op_Equality(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name: operator ==(Metres, Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Equality_Zoo_Signatures_Metres_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_Equality(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name.vb: =(Metres, Metres)
  fullName: Zoo.Signatures.Metres.operator ==(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.=(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  nameWithType: Metres.operator ==(Metres, Metres)
  nameWithType.vb: Metres.=(Metres, Metres)
- uid: Zoo.Signatures.Metres.op_Equality*
  name: operator ==
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Equality_
  commentId: Overload:Zoo.Signatures.Metres.op_Equality
  name.vb: =
  fullName: Zoo.Signatures.Metres.operator ==
  fullName.vb: Zoo.Signatures.Metres.=
  nameWithType: Metres.operator ==
  nameWithType.vb: Metres.=
- uid: Zoo.Signatures.Metres.op_Explicit(Zoo.Signatures.Metres)~System.Int32
  name: explicit operator int(Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Explicit_Zoo_Signatures_Metres__System_Int32
  commentId: M:Zoo.Signatures.Metres.op_Explicit(Zoo.Signatures.Metres)~System.Int32
  name.vb: CType(Metres)
  fullName: Zoo.Signatures.Metres.explicit operator int(Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.CType(Zoo.Signatures.Metres)
  nameWithType: Metres.explicit operator int(Metres)
  nameWithType.vb: Metres.CType(Metres)
- uid: Zoo.Signatures.Metres.op_Explicit(Zoo.Signatures.Metres)~System.Int64
  name: explicit operator long(Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Explicit_Zoo_Signatures_Metres__System_Int64
  commentId: M:Zoo.Signatures.Metres.op_Explicit(Zoo.Signatures.Metres)~System.Int64
  name.vb: CType(Metres)
  fullName: Zoo.Signatures.Metres.explicit operator long(Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.CType(Zoo.Signatures.Metres)
  nameWithType: Metres.explicit operator long(Metres)
  nameWithType.vb: Metres.CType(Metres)
- uid: Zoo.Signatures.Metres.op_Explicit*
  name: explicit operator
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Explicit_
  commentId: Overload:Zoo.Signatures.Metres.op_Explicit
  isSpec: "True"
  name.vb: CType
  fullName: Zoo.Signatures.Metres.explicit operator
  fullName.vb: Zoo.Signatures.Metres.CType
  nameWithType: Metres.explicit operator
  nameWithType.vb: Metres.CType
- uid: Zoo.Signatures.Metres.op_False(Zoo.Signatures.Metres)
  name: operator false(Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_False_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_False(Zoo.Signatures.Metres)
  name.vb: IsFalse(Metres)
  fullName: Zoo.Signatures.Metres.operator false(Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.IsFalse(Zoo.Signatures.Metres)
  nameWithType: Metres.operator false(Metres)
  nameWithType.vb: Metres.IsFalse(Metres)
- uid: Zoo.Signatures.Metres.op_False*
  name: operator false
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_False_
  commentId: Overload:Zoo.Signatures.Metres.op_False
  isSpec: "True"
  name.vb: IsFalse
  fullName: Zoo.Signatures.Metres.operator false
  fullName.vb: Zoo.Signatures.Metres.IsFalse
  nameWithType: Metres.operator false
  nameWithType.vb: Metres.IsFalse
- uid: Zoo.Signatures.Metres.op_Implicit(System.Double)~Zoo.Signatures.Metres
  name: implicit operator Metres(double)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Implicit_System_Double__Zoo_Signatures_Metres
  commentId: M:Zoo.Signatures.Metres.op_Implicit(System.Double)~Zoo.Signatures.Metres
  name.vb: CType(Double)
  fullName: Zoo.Signatures.Metres.implicit operator Zoo.Signatures.Metres(double)
  fullName.vb: Zoo.Signatures.Metres.CType(Double)
  nameWithType: Metres.implicit operator Metres(double)
  nameWithType.vb: Metres.CType(Double)
- uid: Zoo.Signatures.Metres.op_Implicit*
  name: implicit operator
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Implicit_
  commentId: Overload:Zoo.Signatures.Metres.op_Implicit
  isSpec: "True"
  name.vb: CType
  fullName: Zoo.Signatures.Metres.implicit operator
  fullName.vb: Zoo.Signatures.Metres.CType
  nameWithType: Metres.implicit operator
  nameWithType.vb: Metres.CType
- uid: Zoo.Signatures.Metres.op_Inequality(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name: operator !=(Metres, Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Inequality_Zoo_Signatures_Metres_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_Inequality(Zoo.Signatures.Metres,Zoo.Signatures.Metres)
  name.vb: <>(Metres, Metres)
  fullName: Zoo.Signatures.Metres.operator !=(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.<>(Zoo.Signatures.Metres, Zoo.Signatures.Metres)
  nameWithType: Metres.operator !=(Metres, Metres)
  nameWithType.vb: Metres.<>(Metres, Metres)
- uid: Zoo.Signatures.Metres.op_Inequality*
  name: operator !=
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_Inequality_
  commentId: Overload:Zoo.Signatures.Metres.op_Inequality
  name.vb: <>
  fullName: Zoo.Signatures.Metres.operator !=
  fullName.vb: Zoo.Signatures.Metres.<>
  nameWithType: Metres.operator !=
  nameWithType.vb: Metres.<>
- uid: Zoo.Signatures.Metres.op_True(Zoo.Signatures.Metres)
  name: operator true(Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_True_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_True(Zoo.Signatures.Metres)
  name.vb: IsTrue(Metres)
  fullName: Zoo.Signatures.Metres.operator true(Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.IsTrue(Zoo.Signatures.Metres)
  nameWithType: Metres.operator true(Metres)
  nameWithType.vb: Metres.IsTrue(Metres)
- uid: Zoo.Signatures.Metres.op_True*
  name: operator true
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_True_
  commentId: Overload:Zoo.Signatures.Metres.op_True
  isSpec: "True"
  name.vb: IsTrue
  fullName: Zoo.Signatures.Metres.operator true
  fullName.vb: Zoo.Signatures.Metres.IsTrue
  nameWithType: Metres.operator true
  nameWithType.vb: Metres.IsTrue
- uid: Zoo.Signatures.Metres.op_UnaryNegation(Zoo.Signatures.Metres)
  name: operator -(Metres)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_UnaryNegation_Zoo_Signatures_Metres_
  commentId: M:Zoo.Signatures.Metres.op_UnaryNegation(Zoo.Signatures.Metres)
  name.vb: -(Metres)
  fullName: Zoo.Signatures.Metres.operator -(Zoo.Signatures.Metres)
  fullName.vb: Zoo.Signatures.Metres.-(Zoo.Signatures.Metres)
  nameWithType: Metres.operator -(Metres)
  nameWithType.vb: Metres.-(Metres)
- uid: Zoo.Signatures.Metres.op_UnaryNegation*
  name: operator -
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_UnaryNegation_
  commentId: Overload:Zoo.Signatures.Metres.op_UnaryNegation
  name.vb: '-'
  fullName: Zoo.Signatures.Metres.operator -
  fullName.vb: Zoo.Signatures.Metres.-
  nameWithType: Metres.operator -
  nameWithType.vb: Metres.-
- uid: Zoo.Signatures.Metres.op_UnsignedRightShift(Zoo.Signatures.Metres,System.Int32)
  name: operator >>>(Metres, int)
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_UnsignedRightShift_Zoo_Signatures_Metres_System_Int32_
  commentId: M:Zoo.Signatures.Metres.op_UnsignedRightShift(Zoo.Signatures.Metres,System.Int32)
  name.vb: '>>(Metres, Integer)'
  fullName: Zoo.Signatures.Metres.operator >>>(Zoo.Signatures.Metres, int)
  fullName.vb: Zoo.Signatures.Metres.>>(Zoo.Signatures.Metres, Integer)
  nameWithType: Metres.operator >>>(Metres, int)
  nameWithType.vb: Metres.>>(Metres, Integer)
- uid: Zoo.Signatures.Metres.op_UnsignedRightShift*
  name: operator >>>
  href: Zoo.Signatures.Metres.html#Zoo_Signatures_Metres_op_UnsignedRightShift_
  commentId: Overload:Zoo.Signatures.Metres.op_UnsignedRightShift
  name.vb: '>>'
  fullName: Zoo.Signatures.Metres.operator >>>
  fullName.vb: Zoo.Signatures.Metres.>>
  nameWithType: Metres.operator >>>
  nameWithType.vb: Metres.>>
- uid: Zoo.Signatures.Narrow
  name: Narrow
  href: Zoo.Signatures.Narrow.html
  commentId: T:Zoo.Signatures.Narrow
  fullName: Zoo.Signatures.Narrow
  nameWithType: Narrow
- uid: Zoo.Signatures.Narrow.First
  name: First
  href: Zoo.Signatures.Narrow.html#Zoo_Signatures_Narrow_First
  commentId: F:Zoo.Signatures.Narrow.First
  fullName: Zoo.Signatures.Narrow.First
  nameWithType: Narrow.First
- uid: Zoo.Signatures.Narrow.Last
  name: Last
  href: Zoo.Signatures.Narrow.html#Zoo_Signatures_Narrow_Last
  commentId: F:Zoo.Signatures.Narrow.Last
  fullName: Zoo.Signatures.Narrow.Last
  nameWithType: Narrow.Last
- uid: Zoo.Signatures.Narrow.No
  name: No
  href: Zoo.Signatures.Narrow.html#Zoo_Signatures_Narrow_No
  commentId: F:Zoo.Signatures.Narrow.No
  fullName: Zoo.Signatures.Narrow.No
  nameWithType: Narrow.No
- uid: Zoo.Signatures.Narrow.Null
  name: "Null"
  href: Zoo.Signatures.Narrow.html#Zoo_Signatures_Narrow_Null
  commentId: F:Zoo.Signatures.Narrow.Null
  fullName: Zoo.Signatures.Narrow.Null
  nameWithType: Narrow.Null
- uid: Zoo.Signatures.Narrow.True
  name: "True"
  href: Zoo.Signatures.Narrow.html#Zoo_Signatures_Narrow_True
  commentId: F:Zoo.Signatures.Narrow.True
  fullName: Zoo.Signatures.Narrow.True
  nameWithType: Narrow.True
- uid: Zoo.Signatures.Packet
  name: Packet
  href: Zoo.Signatures.Packet.html
  commentId: T:Zoo.Signatures.Packet
  fullName: Zoo.Signatures.Packet
  nameWithType: Packet
- uid: Zoo.Signatures.Packet.Data
  name: Data
  href: Zoo.Signatures.Packet.html#Zoo_Signatures_Packet_Data
  commentId: F:Zoo.Signatures.Packet.Data
  fullName: Zoo.Signatures.Packet.Data
  nameWithType: Packet.Data
- uid: Zoo.Signatures.Shapes
  name: Shapes
  href: Zoo.Signatures.Shapes.html
  commentId: T:Zoo.Signatures.Shapes
  fullName: Zoo.Signatures.Shapes
  nameWithType: Shapes
- uid: Zoo.Signatures.Shapes.#ctor
  name: Shapes()
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes__ctor
  commentId: M:Zoo.Signatures.Shapes.#ctor
  name.vb: New()
  fullName: Zoo.Signatures.Shapes.Shapes()
  fullName.vb: Zoo.Signatures.Shapes.New()
  nameWithType: Shapes.Shapes()
  nameWithType.vb: Shapes.New()
- uid: Zoo.Signatures.Shapes.#ctor*
  name: Shapes
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes__ctor_
  commentId: Overload:Zoo.Signatures.Shapes.#ctor
  name.vb: New
  fullName: Zoo.Signatures.Shapes.Shapes
  fullName.vb: Zoo.Signatures.Shapes.New
  nameWithType: Shapes.Shapes
  nameWithType.vb: Shapes.New
- uid: Zoo.Signatures.Shapes.Arrays(System.Int32[],System.Int32[0:,0:],System.Int32[][0:,0:,0:],System.Collections.Generic.List{System.String[]})
  name: Arrays(int[], int[,], int[,,][], List<string?[]?>?)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Arrays_System_Int32___System_Int32_0__0___System_Int32___0__0__0___System_Collections_Generic_List_System_String____
  commentId: M:Zoo.Signatures.Shapes.Arrays(System.Int32[],System.Int32[0:,0:],System.Int32[][0:,0:,0:],System.Collections.Generic.List{System.String[]})
  name.vb: Arrays(Integer(), Integer(,), Integer(,,)(), List(Of String()))
  fullName: Zoo.Signatures.Shapes.Arrays(int[], int[,], int[,,][], System.Collections.Generic.List<string?[]?>?)
  fullName.vb: Zoo.Signatures.Shapes.Arrays(Integer(), Integer(,), Integer(,,)(), System.Collections.Generic.List(Of String()))
  nameWithType: Shapes.Arrays(int[], int[,], int[,,][], List<string?[]?>?)
  nameWithType.vb: Shapes.Arrays(Integer(), Integer(,), Integer(,,)(), List(Of String()))
- uid: Zoo.Signatures.Shapes.Arrays*
  name: Arrays
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Arrays_
  commentId: Overload:Zoo.Signatures.Shapes.Arrays
  fullName: Zoo.Signatures.Shapes.Arrays
  nameWithType: Shapes.Arrays
- uid: Zoo.Signatures.Shapes.Call()
  name: Call(delegate* unmanaged[Cdecl]<int, long>)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Call__
  commentId: M:Zoo.Signatures.Shapes.Call()
  name.vb: Call()
  fullName: Zoo.Signatures.Shapes.Call(delegate* unmanaged[Cdecl]<int, long>)
  fullName.vb: Zoo.Signatures.Shapes.Call()
  nameWithType: Shapes.Call(delegate* unmanaged[Cdecl]<int, long>)
  nameWithType.vb: Shapes.Call()
- uid: Zoo.Signatures.Shapes.Call*
  name: Call
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Call_
  commentId: Overload:Zoo.Signatures.Shapes.Call
  fullName: Zoo.Signatures.Shapes.Call
  nameWithType: Shapes.Call
- uid: Zoo.Signatures.Shapes.Defaults(System.Int32,System.String,System.String,System.Char,System.Boolean,System.Double,System.Single,System.Decimal,System.Int64,Zoo.Core.Hunger,System.DayOfWeek,System.Guid,System.Nullable{System.Int32},System.Nullable{Zoo.Core.Hunger})
  name: Defaults(int, string, string?, char, bool, double, float, decimal, long, Hunger, DayOfWeek, Guid, int?, Hunger?)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Defaults_System_Int32_System_String_System_String_System_Char_System_Boolean_System_Double_System_Single_System_Decimal_System_Int64_Zoo_Core_Hunger_System_DayOfWeek_System_Guid_System_Nullable_System_Int32__System_Nullable_Zoo_Core_Hunger__
  commentId: M:Zoo.Signatures.Shapes.Defaults(System.Int32,System.String,System.String,System.Char,System.Boolean,System.Double,System.Single,System.Decimal,System.Int64,Zoo.Core.Hunger,System.DayOfWeek,System.Guid,System.Nullable{System.Int32},System.Nullable{Zoo.Core.Hunger})
  name.vb: Defaults(Integer, String, String, Char, Boolean, Double, Single, Decimal, Long, Hunger, DayOfWeek, Guid, Integer?, Hunger?)
  fullName: Zoo.Signatures.Shapes.Defaults(int, string, string?, char, bool, double, float, decimal, long, Zoo.Core.Hunger, System.DayOfWeek, System.Guid, int?, Zoo.Core.Hunger?)
  fullName.vb: Zoo.Signatures.Shapes.Defaults(Integer, String, String, Char, Boolean, Double, Single, Decimal, Long, Zoo.Core.Hunger, System.DayOfWeek, System.Guid, Integer?, Zoo.Core.Hunger?)
  nameWithType: Shapes.Defaults(int, string, string?, char, bool, double, float, decimal, long, Hunger, DayOfWeek, Guid, int?, Hunger?)
  nameWithType.vb: Shapes.Defaults(Integer, String, String, Char, Boolean, Double, Single, Decimal, Long, Hunger, DayOfWeek, Guid, Integer?, Hunger?)
- uid: Zoo.Signatures.Shapes.Defaults*
  name: Defaults
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Defaults_
  commentId: Overload:Zoo.Signatures.Shapes.Defaults
  fullName: Zoo.Signatures.Shapes.Defaults
  nameWithType: Shapes.Defaults
- uid: Zoo.Signatures.Shapes.FetchAsync*
  name: FetchAsync
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_FetchAsync_
  commentId: Overload:Zoo.Signatures.Shapes.FetchAsync
  fullName: Zoo.Signatures.Shapes.FetchAsync
  nameWithType: Shapes.FetchAsync
- uid: Zoo.Signatures.Shapes.FetchAsync``1(System.Threading.CancellationToken)
  name: FetchAsync<T>(CancellationToken)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_FetchAsync__1_System_Threading_CancellationToken_
  commentId: M:Zoo.Signatures.Shapes.FetchAsync``1(System.Threading.CancellationToken)
  name.vb: FetchAsync(Of T)(CancellationToken)
  fullName: Zoo.Signatures.Shapes.FetchAsync<T>(System.Threading.CancellationToken)
  fullName.vb: Zoo.Signatures.Shapes.FetchAsync(Of T)(System.Threading.CancellationToken)
  nameWithType: Shapes.FetchAsync<T>(CancellationToken)
  nameWithType.vb: Shapes.FetchAsync(Of T)(CancellationToken)
- uid: Zoo.Signatures.Shapes.Iterate
  name: Iterate()
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Iterate
  commentId: M:Zoo.Signatures.Shapes.Iterate
  fullName: Zoo.Signatures.Shapes.Iterate()
  nameWithType: Shapes.Iterate()
- uid: Zoo.Signatures.Shapes.Iterate*
  name: Iterate
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Iterate_
  commentId: Overload:Zoo.Signatures.Shapes.Iterate
  fullName: Zoo.Signatures.Shapes.Iterate
  nameWithType: Shapes.Iterate
- uid: Zoo.Signatures.Shapes.Native(System.IntPtr)
  name: Native(nint)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Native_System_IntPtr_
  commentId: M:Zoo.Signatures.Shapes.Native(System.IntPtr)
  name.vb: Native(IntPtr)
  fullName: Zoo.Signatures.Shapes.Native(nint)
  fullName.vb: Zoo.Signatures.Shapes.Native(System.IntPtr)
  nameWithType: Shapes.Native(nint)
  nameWithType.vb: Shapes.Native(IntPtr)
- uid: Zoo.Signatures.Shapes.Native*
  name: Native
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Native_
  commentId: Overload:Zoo.Signatures.Shapes.Native
  fullName: Zoo.Signatures.Shapes.Native
  nameWithType: Shapes.Native
- uid: Zoo.Signatures.Shapes.Nullables(System.Nullable{System.Int32},System.Nullable{Zoo.Core.Hunger},System.Collections.Generic.Dictionary{System.String,System.Collections.Generic.List{System.Nullable{System.Int32}}})
  name: Nullables(int?, Hunger?, Dictionary<string, List<int?>?>)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Nullables_System_Nullable_System_Int32__System_Nullable_Zoo_Core_Hunger__System_Collections_Generic_Dictionary_System_String_System_Collections_Generic_List_System_Nullable_System_Int32____
  commentId: M:Zoo.Signatures.Shapes.Nullables(System.Nullable{System.Int32},System.Nullable{Zoo.Core.Hunger},System.Collections.Generic.Dictionary{System.String,System.Collections.Generic.List{System.Nullable{System.Int32}}})
  name.vb: Nullables(Integer?, Hunger?, Dictionary(Of String, List(Of Integer?)))
  fullName: Zoo.Signatures.Shapes.Nullables(int?, Zoo.Core.Hunger?, System.Collections.Generic.Dictionary<string, System.Collections.Generic.List<int?>?>)
  fullName.vb: Zoo.Signatures.Shapes.Nullables(Integer?, Zoo.Core.Hunger?, System.Collections.Generic.Dictionary(Of String, System.Collections.Generic.List(Of Integer?)))
  nameWithType: Shapes.Nullables(int?, Hunger?, Dictionary<string, List<int?>?>)
  nameWithType.vb: Shapes.Nullables(Integer?, Hunger?, Dictionary(Of String, List(Of Integer?)))
- uid: Zoo.Signatures.Shapes.Nullables*
  name: Nullables
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Nullables_
  commentId: Overload:Zoo.Signatures.Shapes.Nullables
  fullName: Zoo.Signatures.Shapes.Nullables
  nameWithType: Shapes.Nullables
- uid: Zoo.Signatures.Shapes.Optional(System.Int32,System.DateTime)
  name: Optional(int, DateTime)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Optional_System_Int32_System_DateTime_
  commentId: M:Zoo.Signatures.Shapes.Optional(System.Int32,System.DateTime)
  name.vb: Optional(Integer, Date)
  fullName: Zoo.Signatures.Shapes.Optional(int, System.DateTime)
  fullName.vb: Zoo.Signatures.Shapes.Optional(Integer, Date)
  nameWithType: Shapes.Optional(int, DateTime)
  nameWithType.vb: Shapes.Optional(Integer, Date)
- uid: Zoo.Signatures.Shapes.Optional*
  name: Optional
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Optional_
  commentId: Overload:Zoo.Signatures.Shapes.Optional
  fullName: Zoo.Signatures.Shapes.Optional
  nameWithType: Shapes.Optional
- uid: Zoo.Signatures.Shapes.Params(System.Object[])
  name: Params(params object?[])
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Params_System_Object___
  commentId: M:Zoo.Signatures.Shapes.Params(System.Object[])
  name.vb: Params(ParamArray Object())
  fullName: Zoo.Signatures.Shapes.Params(params object?[])
  fullName.vb: Zoo.Signatures.Shapes.Params(ParamArray Object())
  nameWithType: Shapes.Params(params object?[])
  nameWithType.vb: Shapes.Params(ParamArray Object())
- uid: Zoo.Signatures.Shapes.Params(System.String,System.ReadOnlySpan{System.Int32})
  name: Params(string, params ReadOnlySpan<int>)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Params_System_String_System_ReadOnlySpan_System_Int32__
  commentId: M:Zoo.Signatures.Shapes.Params(System.String,System.ReadOnlySpan{System.Int32})
  name.vb: Params(String, ReadOnlySpan(Of Integer))
  fullName: Zoo.Signatures.Shapes.Params(string, params System.ReadOnlySpan<int>)
  fullName.vb: Zoo.Signatures.Shapes.Params(String, System.ReadOnlySpan(Of Integer))
  nameWithType: Shapes.Params(string, params ReadOnlySpan<int>)
  nameWithType.vb: Shapes.Params(String, ReadOnlySpan(Of Integer))
- uid: Zoo.Signatures.Shapes.Params*
  name: Params
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Params_
  commentId: Overload:Zoo.Signatures.Shapes.Params
  fullName: Zoo.Signatures.Shapes.Params
  nameWithType: Shapes.Params
- uid: Zoo.Signatures.Shapes.Pointers(System.Byte*,System.Int32**,System.Int32*[])
  name: Pointers(byte*, int**, int*[])
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Pointers_System_Byte__System_Int32___System_Int32____
  commentId: M:Zoo.Signatures.Shapes.Pointers(System.Byte*,System.Int32**,System.Int32*[])
  name.vb: Pointers(Byte*, Integer**, Integer*())
  fullName: Zoo.Signatures.Shapes.Pointers(byte*, int**, int*[])
  fullName.vb: Zoo.Signatures.Shapes.Pointers(Byte*, Integer**, Integer*())
  nameWithType: Shapes.Pointers(byte*, int**, int*[])
  nameWithType.vb: Shapes.Pointers(Byte*, Integer**, Integer*())
- uid: Zoo.Signatures.Shapes.Pointers*
  name: Pointers
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Pointers_
  commentId: Overload:Zoo.Signatures.Shapes.Pointers
  fullName: Zoo.Signatures.Shapes.Pointers
  nameWithType: Shapes.Pointers
- uid: Zoo.Signatures.Shapes.Primitives(System.Boolean,System.Char,System.SByte,System.Byte,System.Int16,System.UInt16,System.Int32,System.UInt32,System.Int64,System.UInt64)
  name: Primitives(bool, char, sbyte, byte, short, ushort, int, uint, long, ulong)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Primitives_System_Boolean_System_Char_System_SByte_System_Byte_System_Int16_System_UInt16_System_Int32_System_UInt32_System_Int64_System_UInt64_
  commentId: M:Zoo.Signatures.Shapes.Primitives(System.Boolean,System.Char,System.SByte,System.Byte,System.Int16,System.UInt16,System.Int32,System.UInt32,System.Int64,System.UInt64)
  name.vb: Primitives(Boolean, Char, SByte, Byte, Short, UShort, Integer, UInteger, Long, ULong)
  fullName: Zoo.Signatures.Shapes.Primitives(bool, char, sbyte, byte, short, ushort, int, uint, long, ulong)
  fullName.vb: Zoo.Signatures.Shapes.Primitives(Boolean, Char, SByte, Byte, Short, UShort, Integer, UInteger, Long, ULong)
  nameWithType: Shapes.Primitives(bool, char, sbyte, byte, short, ushort, int, uint, long, ulong)
  nameWithType.vb: Shapes.Primitives(Boolean, Char, SByte, Byte, Short, UShort, Integer, UInteger, Long, ULong)
- uid: Zoo.Signatures.Shapes.Primitives(System.Single,System.Double,System.Decimal,System.String,System.Object,System.IntPtr,System.UIntPtr,System.Object)
  name: Primitives(float, double, decimal, string, object, nint, nuint, dynamic)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Primitives_System_Single_System_Double_System_Decimal_System_String_System_Object_System_IntPtr_System_UIntPtr_System_Object_
  commentId: M:Zoo.Signatures.Shapes.Primitives(System.Single,System.Double,System.Decimal,System.String,System.Object,System.IntPtr,System.UIntPtr,System.Object)
  name.vb: Primitives(Single, Double, Decimal, String, Object, IntPtr, UIntPtr, Object)
  fullName: Zoo.Signatures.Shapes.Primitives(float, double, decimal, string, object, nint, nuint, dynamic)
  fullName.vb: Zoo.Signatures.Shapes.Primitives(Single, Double, Decimal, String, Object, System.IntPtr, System.UIntPtr, Object)
  nameWithType: Shapes.Primitives(float, double, decimal, string, object, nint, nuint, dynamic)
  nameWithType.vb: Shapes.Primitives(Single, Double, Decimal, String, Object, IntPtr, UIntPtr, Object)
- uid: Zoo.Signatures.Shapes.Primitives*
  name: Primitives
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Primitives_
  commentId: Overload:Zoo.Signatures.Shapes.Primitives
  fullName: Zoo.Signatures.Shapes.Primitives
  nameWithType: Shapes.Primitives
- uid: Zoo.Signatures.Shapes.RefReadonly
  name: RefReadonly
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_RefReadonly
  commentId: P:Zoo.Signatures.Shapes.RefReadonly
  fullName: Zoo.Signatures.Shapes.RefReadonly
  nameWithType: Shapes.RefReadonly
- uid: Zoo.Signatures.Shapes.RefReadonly*
  name: RefReadonly
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_RefReadonly_
  commentId: Overload:Zoo.Signatures.Shapes.RefReadonly
  fullName: Zoo.Signatures.Shapes.RefReadonly
  nameWithType: Shapes.RefReadonly
- uid: Zoo.Signatures.Shapes.RefReturn
  name: RefReturn()
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_RefReturn
  commentId: M:Zoo.Signatures.Shapes.RefReturn
  fullName: Zoo.Signatures.Shapes.RefReturn()
  nameWithType: Shapes.RefReturn()
- uid: Zoo.Signatures.Shapes.RefReturn*
  name: RefReturn
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_RefReturn_
  commentId: Overload:Zoo.Signatures.Shapes.RefReturn
  fullName: Zoo.Signatures.Shapes.RefReturn
  nameWithType: Shapes.RefReturn
- uid: Zoo.Signatures.Shapes.Refs(System.Int32@,System.String@,System.Decimal@,System.Int64@,System.Span{System.Int32}@)
  name: Refs(ref int, out string, in decimal, ref readonly long, scoped ref Span<int>)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Refs_System_Int32__System_String__System_Decimal__System_Int64__System_Span_System_Int32___
  commentId: M:Zoo.Signatures.Shapes.Refs(System.Int32@,System.String@,System.Decimal@,System.Int64@,System.Span{System.Int32}@)
  name.vb: Refs(Integer, String, Decimal, Long, Span(Of Integer))
  fullName: Zoo.Signatures.Shapes.Refs(ref int, out string, in decimal, ref readonly long, scoped ref System.Span<int>)
  fullName.vb: Zoo.Signatures.Shapes.Refs(Integer, String, Decimal, Long, System.Span(Of Integer))
  nameWithType: Shapes.Refs(ref int, out string, in decimal, ref readonly long, scoped ref Span<int>)
  nameWithType.vb: Shapes.Refs(Integer, String, Decimal, Long, Span(Of Integer))
- uid: Zoo.Signatures.Shapes.Refs*
  name: Refs
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Refs_
  commentId: Overload:Zoo.Signatures.Shapes.Refs
  fullName: Zoo.Signatures.Shapes.Refs
  nameWithType: Shapes.Refs
- uid: Zoo.Signatures.Shapes.Required
  name: Required
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Required
  commentId: P:Zoo.Signatures.Shapes.Required
  fullName: Zoo.Signatures.Shapes.Required
  nameWithType: Shapes.Required
- uid: Zoo.Signatures.Shapes.Required*
  name: Required
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Required_
  commentId: Overload:Zoo.Signatures.Shapes.Required
  fullName: Zoo.Signatures.Shapes.Required
  nameWithType: Shapes.Required
- uid: Zoo.Signatures.Shapes.Shared
  name: Shared
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Shared
  commentId: F:Zoo.Signatures.Shapes.Shared
  fullName: Zoo.Signatures.Shapes.Shared
  nameWithType: Shapes.Shared
- uid: Zoo.Signatures.Shapes.TryGet(System.String@,System.String)
  name: TryGet(out string?, string)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_TryGet_System_String__System_String_
  commentId: M:Zoo.Signatures.Shapes.TryGet(System.String@,System.String)
  name.vb: TryGet(String, String)
  fullName: Zoo.Signatures.Shapes.TryGet(out string?, string)
  fullName.vb: Zoo.Signatures.Shapes.TryGet(String, String)
  nameWithType: Shapes.TryGet(out string?, string)
  nameWithType.vb: Shapes.TryGet(String, String)
- uid: Zoo.Signatures.Shapes.TryGet*
  name: TryGet
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_TryGet_
  commentId: Overload:Zoo.Signatures.Shapes.TryGet
  fullName: Zoo.Signatures.Shapes.TryGet
  nameWithType: Shapes.TryGet
- uid: Zoo.Signatures.Shapes.Tuples(System.ValueTuple{System.Int32,System.ValueTuple{System.Boolean,System.Char}},System.ValueTuple{System.Int32,System.Int32,System.Int32,System.Int32,System.Int32,System.Int32,System.Int32,System.ValueTuple{System.Int32}})
  name: Tuples((int, (bool Ok, char)), (int A, int B, int C, int D, int E, int F, int G, int H))
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Tuples_System_ValueTuple_System_Int32_System_ValueTuple_System_Boolean_System_Char___System_ValueTuple_System_Int32_System_Int32_System_Int32_System_Int32_System_Int32_System_Int32_System_Int32_System_ValueTuple_System_Int32___
  commentId: M:Zoo.Signatures.Shapes.Tuples(System.ValueTuple{System.Int32,System.ValueTuple{System.Boolean,System.Char}},System.ValueTuple{System.Int32,System.Int32,System.Int32,System.Int32,System.Int32,System.Int32,System.Int32,System.ValueTuple{System.Int32}})
  name.vb: Tuples((Integer, (Ok As Boolean, Char)), (A As Integer, B As Integer, C As Integer, D As Integer, E As Integer, F As Integer, G As Integer, H As Integer))
  fullName: Zoo.Signatures.Shapes.Tuples((int, (bool Ok, char)), (int A, int B, int C, int D, int E, int F, int G, int H))
  fullName.vb: Zoo.Signatures.Shapes.Tuples((Integer, (Ok As Boolean, Char)), (A As Integer, B As Integer, C As Integer, D As Integer, E As Integer, F As Integer, G As Integer, H As Integer))
  nameWithType: Shapes.Tuples((int, (bool Ok, char)), (int A, int B, int C, int D, int E, int F, int G, int H))
  nameWithType.vb: Shapes.Tuples((Integer, (Ok As Boolean, Char)), (A As Integer, B As Integer, C As Integer, D As Integer, E As Integer, F As Integer, G As Integer, H As Integer))
- uid: Zoo.Signatures.Shapes.Tuples*
  name: Tuples
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Tuples_
  commentId: Overload:Zoo.Signatures.Shapes.Tuples
  fullName: Zoo.Signatures.Shapes.Tuples
  nameWithType: Shapes.Tuples
- uid: Zoo.Signatures.Shapes.Typed(System.TypedReference)
  name: Typed(TypedReference)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Typed_System_TypedReference_
  commentId: M:Zoo.Signatures.Shapes.Typed(System.TypedReference)
  fullName: Zoo.Signatures.Shapes.Typed(System.TypedReference)
  nameWithType: Shapes.Typed(TypedReference)
- uid: Zoo.Signatures.Shapes.Typed*
  name: Typed
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Typed_
  commentId: Overload:Zoo.Signatures.Shapes.Typed
  fullName: Zoo.Signatures.Shapes.Typed
  nameWithType: Shapes.Typed
- uid: Zoo.Signatures.Shapes.Varargs(System.String,)
  name: Varargs(string, __arglist)
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Varargs_System_String__
  commentId: M:Zoo.Signatures.Shapes.Varargs(System.String,)
  name.vb: Varargs(String)
  fullName: Zoo.Signatures.Shapes.Varargs(string, __arglist)
  fullName.vb: Zoo.Signatures.Shapes.Varargs(String)
  nameWithType: Shapes.Varargs(string, __arglist)
  nameWithType.vb: Shapes.Varargs(String)
- uid: Zoo.Signatures.Shapes.Varargs*
  name: Varargs
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Varargs_
  commentId: Overload:Zoo.Signatures.Shapes.Varargs
  fullName: Zoo.Signatures.Shapes.Varargs
  nameWithType: Shapes.Varargs
- uid: Zoo.Signatures.Shapes.VirtualIn(System.Guid@,System.Int32@,System.Byte[])
  name: VirtualIn(in Guid, ref int, byte[])
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_VirtualIn_System_Guid__System_Int32__System_Byte___
  commentId: M:Zoo.Signatures.Shapes.VirtualIn(System.Guid@,System.Int32@,System.Byte[])
  name.vb: VirtualIn(Guid, Integer, Byte())
  fullName: Zoo.Signatures.Shapes.VirtualIn(in System.Guid, ref int, byte[])
  fullName.vb: Zoo.Signatures.Shapes.VirtualIn(System.Guid, Integer, Byte())
  nameWithType: Shapes.VirtualIn(in Guid, ref int, byte[])
  nameWithType.vb: Shapes.VirtualIn(Guid, Integer, Byte())
- uid: Zoo.Signatures.Shapes.VirtualIn*
  name: VirtualIn
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_VirtualIn_
  commentId: Overload:Zoo.Signatures.Shapes.VirtualIn
  fullName: Zoo.Signatures.Shapes.VirtualIn
  nameWithType: Shapes.VirtualIn
- uid: Zoo.Signatures.Shapes.Volatile
  name: Volatile
  href: Zoo.Signatures.Shapes.html#Zoo_Signatures_Shapes_Volatile
  commentId: F:Zoo.Signatures.Shapes.Volatile
  fullName: Zoo.Signatures.Shapes.Volatile
  nameWithType: Shapes.Volatile
- uid: Zoo.Signatures.TagAttribute`1
  name: TagAttribute<T>
  href: Zoo.Signatures.TagAttribute-1.html
  commentId: T:Zoo.Signatures.TagAttribute`1
  name.vb: TagAttribute(Of T)
  fullName: Zoo.Signatures.TagAttribute<T>
  fullName.vb: Zoo.Signatures.TagAttribute(Of T)
  nameWithType: TagAttribute<T>
  nameWithType.vb: TagAttribute(Of T)
- uid: Zoo.Signatures.TagAttribute`1.#ctor
  name: TagAttribute()
  href: Zoo.Signatures.TagAttribute-1.html#Zoo_Signatures_TagAttribute_1__ctor
  commentId: M:Zoo.Signatures.TagAttribute`1.#ctor
  name.vb: New()
  fullName: Zoo.Signatures.TagAttribute<T>.TagAttribute()
  fullName.vb: Zoo.Signatures.TagAttribute(Of T).New()
  nameWithType: TagAttribute<T>.TagAttribute()
  nameWithType.vb: TagAttribute(Of T).New()
- uid: Zoo.Signatures.TagAttribute`1.#ctor*
  name: TagAttribute
  href: Zoo.Signatures.TagAttribute-1.html#Zoo_Signatures_TagAttribute_1__ctor_
  commentId: Overload:Zoo.Signatures.TagAttribute`1.#ctor
  name.vb: New
  fullName: Zoo.Signatures.TagAttribute<T>.TagAttribute
  fullName.vb: Zoo.Signatures.TagAttribute(Of T).New
  nameWithType: TagAttribute<T>.TagAttribute
  nameWithType.vb: TagAttribute(Of T).New
- uid: Zoo.Signatures.Tagged
  name: Tagged
  href: Zoo.Signatures.Tagged.html
  commentId: T:Zoo.Signatures.Tagged
  fullName: Zoo.Signatures.Tagged
  nameWithType: Tagged
- uid: Zoo.Signatures.Tagged.#ctor
  name: Tagged()
  href: Zoo.Signatures.Tagged.html#Zoo_Signatures_Tagged__ctor
  commentId: M:Zoo.Signatures.Tagged.#ctor
  name.vb: New()
  fullName: Zoo.Signatures.Tagged.Tagged()
  fullName.vb: Zoo.Signatures.Tagged.New()
  nameWithType: Tagged.Tagged()
  nameWithType.vb: Tagged.New()
- uid: Zoo.Signatures.Tagged.#ctor*
  name: Tagged
  href: Zoo.Signatures.Tagged.html#Zoo_Signatures_Tagged__ctor_
  commentId: Overload:Zoo.Signatures.Tagged.#ctor
  name.vb: New
  fullName: Zoo.Signatures.Tagged.Tagged
  fullName.vb: Zoo.Signatures.Tagged.New
  nameWithType: Tagged.Tagged
  nameWithType.vb: Tagged.New
- uid: Zoo.Signatures.Wide
  name: Wide
  href: Zoo.Signatures.Wide.html
  commentId: T:Zoo.Signatures.Wide
  fullName: Zoo.Signatures.Wide
  nameWithType: Wide
- uid: Zoo.Signatures.Wide.Top
  name: Top
  href: Zoo.Signatures.Wide.html#Zoo_Signatures_Wide_Top
  commentId: F:Zoo.Signatures.Wide.Top
  fullName: Zoo.Signatures.Wide.Top
  nameWithType: Wide.Top
- uid: Zoo.Signatures.Wide.Zero
  name: Zero
  href: Zoo.Signatures.Wide.html#Zoo_Signatures_Wide_Zero
  commentId: F:Zoo.Signatures.Wide.Zero
  fullName: Zoo.Signatures.Wide.Zero
  nameWithType: Wide.Zero
- uid: Zoo.Signatures.Window
  name: Window
  href: Zoo.Signatures.Window.html
  commentId: T:Zoo.Signatures.Window
  fullName: Zoo.Signatures.Window
  nameWithType: Window
- uid: Zoo.Signatures.Window.Start
  name: Start
  href: Zoo.Signatures.Window.html#Zoo_Signatures_Window_Start
  commentId: F:Zoo.Signatures.Window.Start
  fullName: Zoo.Signatures.Window.Start
  nameWithType: Window.Start
- uid: Zoo.Vb
  name: Zoo.Vb
  href: Zoo.Vb.html
  commentId: N:Zoo.Vb
  fullName: Zoo.Vb
  nameWithType: Zoo.Vb
- uid: Zoo.Vb.Barn
  name: Barn
  href: Zoo.Vb.Barn.html
  commentId: T:Zoo.Vb.Barn
  fullName: Zoo.Vb.Barn
  nameWithType: Barn
- uid: Zoo.Vb.Barn.#ctor
  name: Barn()
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn__ctor
  commentId: M:Zoo.Vb.Barn.#ctor
  name.vb: New()
  fullName: Zoo.Vb.Barn.Barn()
  fullName.vb: Zoo.Vb.Barn.New()
  nameWithType: Barn.Barn()
  nameWithType.vb: Barn.New()
- uid: Zoo.Vb.Barn.#ctor*
  name: Barn
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn__ctor_
  commentId: Overload:Zoo.Vb.Barn.#ctor
  name.vb: New
  fullName: Zoo.Vb.Barn.Barn
  fullName.vb: Zoo.Vb.Barn.New
  nameWithType: Barn.Barn
  nameWithType.vb: Barn.New
- uid: Zoo.Vb.Barn.Built
  name: Built
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Built
  commentId: F:Zoo.Vb.Barn.Built
  fullName: Zoo.Vb.Barn.Built
  nameWithType: Barn.Built
- uid: Zoo.Vb.Barn.Count(System.Int64@,System.String[])
  name: Count(ref long, params string[])
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Count_System_Int64__System_String___
  commentId: M:Zoo.Vb.Barn.Count(System.Int64@,System.String[])
  name.vb: Count(Long, ParamArray String())
  fullName: Zoo.Vb.Barn.Count(ref long, params string[])
  fullName.vb: Zoo.Vb.Barn.Count(Long, ParamArray String())
  nameWithType: Barn.Count(ref long, params string[])
  nameWithType.vb: Barn.Count(Long, ParamArray String())
- uid: Zoo.Vb.Barn.Count*
  name: Count
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Count_
  commentId: Overload:Zoo.Vb.Barn.Count
  fullName: Zoo.Vb.Barn.Count
  nameWithType: Barn.Count
- uid: Zoo.Vb.Barn.Filled
  name: Filled
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Filled
  commentId: E:Zoo.Vb.Barn.Filled
  fullName: Zoo.Vb.Barn.Filled
  nameWithType: Barn.Filled
- uid: Zoo.Vb.Barn.FilledEventHandler
  name: Barn.FilledEventHandler
  href: Zoo.Vb.Barn.FilledEventHandler.html
  commentId: T:Zoo.Vb.Barn.FilledEventHandler
  fullName: Zoo.Vb.Barn.FilledEventHandler
  nameWithType: Barn.FilledEventHandler
- uid: Zoo.Vb.Barn.FilledEventHandler.#ctor(System.Object,System.IntPtr)
  name: FilledEventHandler(object, nint)
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler__ctor_System_Object_System_IntPtr_
  commentId: M:Zoo.Vb.Barn.FilledEventHandler.#ctor(System.Object,System.IntPtr)
  name.vb: New(Object, IntPtr)
  fullName: Zoo.Vb.Barn.FilledEventHandler.FilledEventHandler(object, nint)
  fullName.vb: Zoo.Vb.Barn.FilledEventHandler.New(Object, System.IntPtr)
  nameWithType: Barn.FilledEventHandler.FilledEventHandler(object, nint)
  nameWithType.vb: Barn.FilledEventHandler.New(Object, IntPtr)
- uid: Zoo.Vb.Barn.FilledEventHandler.#ctor*
  name: FilledEventHandler
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler__ctor_
  commentId: Overload:Zoo.Vb.Barn.FilledEventHandler.#ctor
  name.vb: New
  fullName: Zoo.Vb.Barn.FilledEventHandler.FilledEventHandler
  fullName.vb: Zoo.Vb.Barn.FilledEventHandler.New
  nameWithType: Barn.FilledEventHandler.FilledEventHandler
  nameWithType.vb: Barn.FilledEventHandler.New
- uid: Zoo.Vb.Barn.FilledEventHandler.BeginInvoke(System.Int32,System.AsyncCallback,System.Object)
  name: BeginInvoke(int, AsyncCallback, object)
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler_BeginInvoke_System_Int32_System_AsyncCallback_System_Object_
  commentId: M:Zoo.Vb.Barn.FilledEventHandler.BeginInvoke(System.Int32,System.AsyncCallback,System.Object)
  name.vb: BeginInvoke(Integer, AsyncCallback, Object)
  fullName: Zoo.Vb.Barn.FilledEventHandler.BeginInvoke(int, System.AsyncCallback, object)
  fullName.vb: Zoo.Vb.Barn.FilledEventHandler.BeginInvoke(Integer, System.AsyncCallback, Object)
  nameWithType: Barn.FilledEventHandler.BeginInvoke(int, AsyncCallback, object)
  nameWithType.vb: Barn.FilledEventHandler.BeginInvoke(Integer, AsyncCallback, Object)
- uid: Zoo.Vb.Barn.FilledEventHandler.BeginInvoke*
  name: BeginInvoke
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler_BeginInvoke_
  commentId: Overload:Zoo.Vb.Barn.FilledEventHandler.BeginInvoke
  fullName: Zoo.Vb.Barn.FilledEventHandler.BeginInvoke
  nameWithType: Barn.FilledEventHandler.BeginInvoke
- uid: Zoo.Vb.Barn.FilledEventHandler.EndInvoke(System.IAsyncResult)
  name: EndInvoke(IAsyncResult)
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler_EndInvoke_System_IAsyncResult_
  commentId: M:Zoo.Vb.Barn.FilledEventHandler.EndInvoke(System.IAsyncResult)
  fullName: Zoo.Vb.Barn.FilledEventHandler.EndInvoke(System.IAsyncResult)
  nameWithType: Barn.FilledEventHandler.EndInvoke(IAsyncResult)
- uid: Zoo.Vb.Barn.FilledEventHandler.EndInvoke*
  name: EndInvoke
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler_EndInvoke_
  commentId: Overload:Zoo.Vb.Barn.FilledEventHandler.EndInvoke
  fullName: Zoo.Vb.Barn.FilledEventHandler.EndInvoke
  nameWithType: Barn.FilledEventHandler.EndInvoke
- uid: Zoo.Vb.Barn.FilledEventHandler.Invoke(System.Int32)
  name: Invoke(int)
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler_Invoke_System_Int32_
  commentId: M:Zoo.Vb.Barn.FilledEventHandler.Invoke(System.Int32)
  name.vb: Invoke(Integer)
  fullName: Zoo.Vb.Barn.FilledEventHandler.Invoke(int)
  fullName.vb: Zoo.Vb.Barn.FilledEventHandler.Invoke(Integer)
  nameWithType: Barn.FilledEventHandler.Invoke(int)
  nameWithType.vb: Barn.FilledEventHandler.Invoke(Integer)
- uid: Zoo.Vb.Barn.FilledEventHandler.Invoke*
  name: Invoke
  href: Zoo.Vb.Barn.FilledEventHandler.html#Zoo_Vb_Barn_FilledEventHandler_Invoke_
  commentId: Overload:Zoo.Vb.Barn.FilledEventHandler.Invoke
  fullName: Zoo.Vb.Barn.FilledEventHandler.Invoke
  nameWithType: Barn.FilledEventHandler.Invoke
- uid: Zoo.Vb.Barn.Hay(System.Int32,System.Int32)
  name: Hay[int, int]
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Hay_System_Int32_System_Int32_
  commentId: P:Zoo.Vb.Barn.Hay(System.Int32,System.Int32)
  name.vb: Hay(Integer, Integer)
  fullName: Zoo.Vb.Barn.Hay[int, int]
  fullName.vb: Zoo.Vb.Barn.Hay(Integer, Integer)
  nameWithType: Barn.Hay[int, int]
  nameWithType.vb: Barn.Hay(Integer, Integer)
- uid: Zoo.Vb.Barn.Hay*
  name: Hay
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Hay_
  commentId: Overload:Zoo.Vb.Barn.Hay
  fullName: Zoo.Vb.Barn.Hay
  nameWithType: Barn.Hay
- uid: Zoo.Vb.Barn.Stall(System.Int32)
  name: this[int]
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Stall_System_Int32_
  commentId: P:Zoo.Vb.Barn.Stall(System.Int32)
  name.vb: this[](Integer)
  fullName: Zoo.Vb.Barn.this[int]
  fullName.vb: Zoo.Vb.Barn.this[](Integer)
  nameWithType: Barn.this[int]
  nameWithType.vb: Barn.this[](Integer)
- uid: Zoo.Vb.Barn.Stall*
  name: this
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Stall_
  commentId: Overload:Zoo.Vb.Barn.Stall
  name.vb: this[]
  fullName: Zoo.Vb.Barn.this
  fullName.vb: Zoo.Vb.Barn.this[]
  nameWithType: Barn.this
  nameWithType.vb: Barn.this[]
- uid: Zoo.Vb.Barn.Unlock
  name: Unlock()
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Unlock
  commentId: M:Zoo.Vb.Barn.Unlock
  fullName: Zoo.Vb.Barn.Unlock()
  nameWithType: Barn.Unlock()
- uid: Zoo.Vb.Barn.Unlock*
  name: Unlock
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_Unlock_
  commentId: Overload:Zoo.Vb.Barn.Unlock
  fullName: Zoo.Vb.Barn.Unlock
  nameWithType: Barn.Unlock
- uid: Zoo.Vb.Barn.get_Hay(System.Int32,System.Int32)
  name: get_Hay(int, int)
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_get_Hay_System_Int32_System_Int32_
  commentId: M:Zoo.Vb.Barn.get_Hay(System.Int32,System.Int32)
  name.vb: get_Hay(Integer, Integer)
  fullName: Zoo.Vb.Barn.get_Hay(int, int)
  fullName.vb: Zoo.Vb.Barn.get_Hay(Integer, Integer)
  nameWithType: Barn.get_Hay(int, int)
  nameWithType.vb: Barn.get_Hay(Integer, Integer)
- uid: Zoo.Vb.Barn.get_Hay*
  name: get_Hay
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_get_Hay_
  commentId: Overload:Zoo.Vb.Barn.get_Hay
  fullName: Zoo.Vb.Barn.get_Hay
  nameWithType: Barn.get_Hay
- uid: Zoo.Vb.Barn.op_Concatenate(Zoo.Vb.Barn,Zoo.Vb.Barn)
  name: op_Concatenate(Barn, Barn)
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_op_Concatenate_Zoo_Vb_Barn_Zoo_Vb_Barn_
  commentId: M:Zoo.Vb.Barn.op_Concatenate(Zoo.Vb.Barn,Zoo.Vb.Barn)
  fullName: Zoo.Vb.Barn.op_Concatenate(Zoo.Vb.Barn, Zoo.Vb.Barn)
  nameWithType: Barn.op_Concatenate(Barn, Barn)
- uid: Zoo.Vb.Barn.op_Concatenate*
  name: op_Concatenate
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_op_Concatenate_
  commentId: Overload:Zoo.Vb.Barn.op_Concatenate
  fullName: Zoo.Vb.Barn.op_Concatenate
  nameWithType: Barn.op_Concatenate
- uid: Zoo.Vb.Barn.set_Hay(System.Int32,System.Int32,System.Double)
  name: set_Hay(int, int, double)
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_set_Hay_System_Int32_System_Int32_System_Double_
  commentId: M:Zoo.Vb.Barn.set_Hay(System.Int32,System.Int32,System.Double)
  name.vb: set_Hay(Integer, Integer, Double)
  fullName: Zoo.Vb.Barn.set_Hay(int, int, double)
  fullName.vb: Zoo.Vb.Barn.set_Hay(Integer, Integer, Double)
  nameWithType: Barn.set_Hay(int, int, double)
  nameWithType.vb: Barn.set_Hay(Integer, Integer, Double)
- uid: Zoo.Vb.Barn.set_Hay*
  name: set_Hay
  href: Zoo.Vb.Barn.html#Zoo_Vb_Barn_set_Hay_
  commentId: Overload:Zoo.Vb.Barn.set_Hay
  fullName: Zoo.Vb.Barn.set_Hay
  nameWithType: Barn.set_Hay
- uid: Zoo.Vb.Chores
  name: Chores
  href: Zoo.Vb.Chores.html
  commentId: T:Zoo.Vb.Chores
  fullName: Zoo.Vb.Chores
  nameWithType: Chores
- uid: Zoo.Vb.Chores.Sweep(System.Decimal)
  name: Sweep(decimal)
  href: Zoo.Vb.Chores.html#Zoo_Vb_Chores_Sweep_System_Decimal_
  commentId: M:Zoo.Vb.Chores.Sweep(System.Decimal)
  name.vb: Sweep(Decimal)
  fullName: Zoo.Vb.Chores.Sweep(decimal)
  fullName.vb: Zoo.Vb.Chores.Sweep(Decimal)
  nameWithType: Chores.Sweep(decimal)
  nameWithType.vb: Chores.Sweep(Decimal)
- uid: Zoo.Vb.Chores.Sweep*
  name: Sweep
  href: Zoo.Vb.Chores.html#Zoo_Vb_Chores_Sweep_
  commentId: Overload:Zoo.Vb.Chores.Sweep
  fullName: Zoo.Vb.Chores.Sweep
  nameWithType: Chores.Sweep
- uid: Zoo.Vb.IGate
  name: IGate
  href: Zoo.Vb.IGate.html
  commentId: T:Zoo.Vb.IGate
  fullName: Zoo.Vb.IGate
  nameWithType: IGate
- uid: Zoo.Vb.IGate.Open
  name: Open()
  href: Zoo.Vb.IGate.html#Zoo_Vb_IGate_Open
  commentId: M:Zoo.Vb.IGate.Open
  fullName: Zoo.Vb.IGate.Open()
  nameWithType: IGate.Open()
- uid: Zoo.Vb.IGate.Open*
  name: Open
  href: Zoo.Vb.IGate.html#Zoo_Vb_IGate_Open_
  commentId: Overload:Zoo.Vb.IGate.Open
  fullName: Zoo.Vb.IGate.Open
  nameWithType: IGate.Open
- uid: Zoo.Vb.IGate.Width
  name: Width
  href: Zoo.Vb.IGate.html#Zoo_Vb_IGate_Width
  commentId: P:Zoo.Vb.IGate.Width
  fullName: Zoo.Vb.IGate.Width
  nameWithType: IGate.Width
- uid: Zoo.Vb.IGate.Width*
  name: Width
  href: Zoo.Vb.IGate.html#Zoo_Vb_IGate_Width_
  commentId: Overload:Zoo.Vb.IGate.Width
  fullName: Zoo.Vb.IGate.Width
  nameWithType: IGate.Width
- uid: Zoo.omissions
  name: Zoo.omissions
  href: Zoo.omissions.html
  commentId: N:Zoo.omissions
  fullName: Zoo.omissions
  nameWithType: Zoo.omissions
- uid: Zoo.omissions.Quiet
  name: Quiet
  href: Zoo.omissions.Quiet.html
  commentId: T:Zoo.omissions.Quiet
  fullName: Zoo.omissions.Quiet
  nameWithType: Quiet
- uid: Zoo.omissions.Quiet.#ctor
  name: Quiet()
  href: Zoo.omissions.Quiet.html#Zoo_omissions_Quiet__ctor
  commentId: M:Zoo.omissions.Quiet.#ctor
  name.vb: New()
  fullName: Zoo.omissions.Quiet.Quiet()
  fullName.vb: Zoo.omissions.Quiet.New()
  nameWithType: Quiet.Quiet()
  nameWithType.vb: Quiet.New()
- uid: Zoo.omissions.Quiet.#ctor*
  name: Quiet
  href: Zoo.omissions.Quiet.html#Zoo_omissions_Quiet__ctor_
  commentId: Overload:Zoo.omissions.Quiet.#ctor
  name.vb: New
  fullName: Zoo.omissions.Quiet.Quiet
  fullName.vb: Zoo.omissions.Quiet.New
  nameWithType: Quiet.Quiet
  nameWithType.vb: Quiet.New

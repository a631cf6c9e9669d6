"""Mends arcs that English does not allow, or makes unlikely, before they become categories.

- A noun for the root, and a tensed verb to spare: "the dog that chased the cat BARKED".
- Two subjects: a coordination, a wh-object, or the object of a relative clause.
- A clause that lacks an object, after a noun: a relative clause, also nested.
- A verb of giving with no recipient, or a passive with no agent: it takes the "to" or "by" phrase.
- Adjacent verbs share one object ("save and close it"), unless the first needs none ("come and see it").
- "'s" before an active participle is "has".
- An infinitive is a complement or a purpose by its verb: "allow her TO GO", but "use a knife TO CUT IT".
- A loose clause after "I guess", or before "she said", is the verb's complement.
- A gerund before a subject, or a subject with a preposition, is one subject: "BUYING LAND takes time".
- In a wh-question with "do" and no verb, the last noun is the verb: "what did the boy PAINT".
- Two objects of a verb that takes one are one noun phrase.
- A particle that was taken for an adverb or a preposition: "switch ON the oven".

A category that a stream has called final is never changed. The classes of words are in `ccg/word_lists.py`.
"""

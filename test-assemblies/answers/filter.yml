apiRules:
- include:
    uidRegex: ^Zoo\.Omissions\.Grid
- exclude:
    uidRegex: ^Zoo\.Omissions\.
    type: Type
- exclude:
    uidRegex: ^Zoo\.Vb$
    type: Namespace
- exclude:
    hasAttribute:
      uid: System.ObsoleteAttribute
- exclude:
    uidRegex: ^System\.Object
    type: Member
attributeRules:
- exclude:
    uidRegex: ^Zoo\.Core\.CareAttribute

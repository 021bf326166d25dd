//! The methods that languages write as operators.

use crate::reading::model::{Access, Member, MemberKind, Passing, Traits};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Operator {
    /// `+`, `true`, or for a conversion `implicit` or `explicit`.
    pub(crate) csharp: &'static str,
    /// `None` if Visual Basic has no such operator.
    pub(crate) visual_basic: Option<&'static str>,
    pub(crate) is_checked: bool,
    form: Form,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Form {
    Conversion,
    /// A static method with so many parameters.
    Static(usize),
    /// A method that changes its own instance, with so many parameters.
    Assignment(usize),
}

impl Operator {
    pub(crate) fn named(method: &str) -> Option<Self> {
        let name = method.strip_prefix("op_")?;
        let (name, is_checked) = name.strip_prefix("Checked").map_or((name, false), |unchecked| (unchecked, true));
        let (unary, binary) = (Form::Static(1), Form::Static(2));
        let (csharp, visual_basic, form) = match name {
            "Implicit" => ("implicit", "Widening", Form::Conversion),
            "Explicit" => ("explicit", "Narrowing", Form::Conversion),
            "UnaryPlus" => ("+", "+", unary),
            "UnaryNegation" => ("-", "-", unary),
            "LogicalNot" => ("!", "Not", unary),
            "OnesComplement" => ("~", "Not", unary),
            "Increment" => ("++", "", unary),
            "Decrement" => ("--", "", unary),
            "True" => ("true", "IsTrue", unary),
            "False" => ("false", "IsFalse", unary),
            "Addition" => ("+", "+", binary),
            "Subtraction" => ("-", "-", binary),
            "Multiply" => ("*", "*", binary),
            "Division" => ("/", "/", binary),
            "Modulus" => ("%", "Mod", binary),
            "BitwiseAnd" => ("&", "And", binary),
            "BitwiseOr" => ("|", "Or", binary),
            "ExclusiveOr" => ("^", "Xor", binary),
            "LeftShift" => ("<<", "<<", binary),
            "RightShift" => (">>", ">>", binary),
            "UnsignedRightShift" => (">>>", ">>", binary),
            "Equality" => ("==", "=", binary),
            "Inequality" => ("!=", "<>", binary),
            "LessThan" => ("<", "<", binary),
            "GreaterThan" => (">", ">", binary),
            "LessThanOrEqual" => ("<=", "<=", binary),
            "GreaterThanOrEqual" => (">=", ">=", binary),
            "IncrementAssignment" => ("++", "", Form::Assignment(0)),
            "DecrementAssignment" => ("--", "", Form::Assignment(0)),
            "AdditionAssignment" => ("+=", "", Form::Assignment(1)),
            "SubtractionAssignment" => ("-=", "", Form::Assignment(1)),
            "MultiplicationAssignment" => ("*=", "", Form::Assignment(1)),
            "DivisionAssignment" => ("/=", "", Form::Assignment(1)),
            "ModulusAssignment" => ("%=", "", Form::Assignment(1)),
            "BitwiseAndAssignment" => ("&=", "", Form::Assignment(1)),
            "BitwiseOrAssignment" => ("|=", "", Form::Assignment(1)),
            "ExclusiveOrAssignment" => ("^=", "", Form::Assignment(1)),
            "LeftShiftAssignment" => ("<<=", "", Form::Assignment(1)),
            "RightShiftAssignment" => (">>=", "", Form::Assignment(1)),
            "UnsignedRightShiftAssignment" => (">>>=", "", Form::Assignment(1)),
            _ => return None,
        };
        let visual_basic = Some(visual_basic).filter(|spelling| !spelling.is_empty() && !is_checked);
        Some(Self { csharp, visual_basic, is_checked, form })
    }

    pub(crate) fn is_conversion(self) -> bool {
        self.form == Form::Conversion
    }

    /// The kind of a method that is marked as having a special name, if it has the shape that C# gives the operator.
    pub(crate) fn kind_of(method: &Member) -> Option<MemberKind> {
        let (kind, is_static, count) = match Self::named(method.name)?.form {
            Form::Conversion => (MemberKind::Conversion, true, 1),
            Form::Static(count) => (MemberKind::Operator, true, count),
            Form::Assignment(count) => (MemberKind::Operator, false, count),
        };
        let fits = method.access == Access::Public
            && method.is(Traits::STATIC) == is_static
            && method.result.ty.is_void() != is_static
            && !method.is(Traits::VARARGS)
            && method.type_arguments.is_empty()
            && method.parameters.len() == count
            && method.parameters.iter().all(|p| matches!(p.passing, Passing::Value | Passing::In) && !p.is_params);
        fits.then_some(kind)
    }
}

//! What docfx hides unless it is told not to.

/// `[EditorBrowsable(EditorBrowsableState.Never)]` hides an API.
pub(crate) const EDITOR_BROWSABLE: (&str, &str) = ("System.ComponentModel", "EditorBrowsableAttribute");
pub(crate) const NEVER: i128 = 1;
pub(crate) const EDITOR_BROWSABLE_STATES: [(&str, i64); 3] = [("Always", 0), ("Never", NEVER as i64), ("Advanced", 2)];

/// Attributes in and below these namespaces are hidden.
const HIDDEN_TREES: [&str; 6] = [
    "System.ComponentModel.Design",
    "System.EnterpriseServices",
    "System.Runtime.ConstrainedExecution",
    "System.Runtime.Versioning",
    "System.Web.Compilation",
    "System.Xml.Serialization",
];

pub(crate) fn hides_attribute_namespace(namespace: &str) -> bool {
    HIDDEN_TREES.contains(&namespace)
}

/// For an attribute that is not nested, by its name without `Attribute`.
pub(crate) fn hides_attribute(namespace: &str, name: &str) -> bool {
    let shown = match namespace {
        "System.CodeDom.Compiler" => return name == "GeneratedCode",
        "System.Reflection" => return name == "DefaultMember",
        "System.ComponentModel" => {
            "Bindable Browsable ComplexBindingProperties DataObject DefaultBindingProperty ListBindable \
             LookupBindingProperties SettingsBindable TypeConverter"
        }
        "System.Diagnostics" => "Conditional EventLogPermission PerformanceCounterPermission",
        "System.Runtime.CompilerServices" => "Extension",
        "System.Runtime.InteropServices" => "ClassInterface ComVisible Guid InterfaceType",
        "System.Security" => "AllowPartiallyTrustedCallers SecurityCritical SecurityTreatAsSafe",
        "System.Web.UI" => {
            "ControlValueProperty PersistenceMode TemplateContainer TemplateInstance Themeable ValidationProperty \
             WebResource"
        }
        "System.Windows.Markup" => {
            "ConstructorArgument DesignerSerializationOptions ValueSerializer XmlnsCompatibleWith XmlnsDefinition \
             XmlnsPrefix"
        }
        _ => return false,
    };
    !shown.split(' ').any(|shown| shown == name)
}

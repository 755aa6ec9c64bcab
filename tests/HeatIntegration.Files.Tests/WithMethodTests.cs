using System.Collections.Immutable;
using System.Reflection;
using System.Text;
using HeatIntegration.Solvers;

namespace HeatIntegration.Files.Tests;

/// <summary>C# 7.3 cannot call an init accessor.</summary>
public class WithMethodTests
{
    /// <summary>Every init property of a public class, but for those that a constructor takes.</summary>
    private static IEnumerable<TestCaseData> Options() =>
        from type in new[] { typeof(Synthesis), typeof(ReadOptions) }.SelectMany(anchor => anchor.Assembly.GetExportedTypes())
        from option in type.GetProperties()
        where option.GetSetMethod()?.ReturnParameter.GetRequiredCustomModifiers().Length > 0
        where !type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Any(given => given.Name == option.Name)
        select new TestCaseData(type, option).SetArgDisplayNames(type.Name, option.Name);

    [TestCaseSource(nameof(Options))]
    public void Each_option_has_a_With_method_that_sets_it_alone_and_keeps_the_type(Type type, PropertyInfo option)
    {
        MethodInfo? with = type.GetMethod("With" + option.Name, BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);
        Assert.That(with?.ReturnType, Is.EqualTo(type));

        object before = Activator.CreateInstance(type)!;
        object wanted = OtherThan(option.GetValue(before), Nullable.GetUnderlyingType(option.PropertyType) ?? option.PropertyType);
        object after = with!.Invoke(before, [wanted])!;
        foreach (PropertyInfo property in type.GetProperties())
        {
            Assert.That(property.GetValue(after), Is.EqualTo(property.Name == option.Name ? wanted : property.GetValue(before)));
        }
    }

    private static object OtherThan(object? usual, Type type) => Type.GetTypeCode(type) switch
    {
        _ when type.IsEnum => Enum.GetValues(type).Cast<object>().First(value => !value.Equals(usual)),
        TypeCode.Boolean => usual is false,
        TypeCode.Char => ',',
        TypeCode.Int32 => (usual as int? ?? 0) + 1,
        TypeCode.Int64 => 7L,
        TypeCode.Double => 1.5,
        _ when type == typeof(TimeSpan) => TimeSpan.FromSeconds(7),
        _ when type == typeof(ISolver) => new HighsSolver(),
        _ when type == typeof(Encoding) => Encoding.Latin1,
        _ when type == typeof(ImmutableArray<double>) || type == typeof(IReadOnlyList<double>) => new[] { 1.5, 2.5 },
        _ => throw new NotSupportedException($"Give this test a value of {type}."),
    };
}

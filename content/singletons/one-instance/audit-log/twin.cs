#:property PublishAot=false

Console.WriteLine($"AppLog.Instance is an {AppLog.Instance}");
Console.WriteLine($"AuditLog.Instance is an {AuditLog.Instance}");

var same = new AuditLog() == AuditLog.Instance;
Console.WriteLine($"new gives the same one: {same}");

abstract class Singleton<T> where T : new()
{
    public static T Instance { get; } = new T();
}

sealed class AppLog : Singleton<AppLog>;

sealed class AuditLog : Singleton<AuditLog>;

#:property PublishAot=false

var settings = new Settings();
settings.AsClass.Mute();
settings.AsStruct.Mute();
Console.WriteLine($"class: sound is {settings.AsClass.Sound}");
Console.WriteLine($"struct: sound is {settings.AsStruct.Sound}");

class Settings
{
    public readonly AlertsClass AsClass = new() { Sound = true };
    public readonly AlertsStruct AsStruct = new() { Sound = true };
}

class AlertsClass
{
    public bool Sound;
    public void Mute() => Sound = false;
}

struct AlertsStruct
{
    public bool Sound;
    public void Mute() => Sound = false;
}

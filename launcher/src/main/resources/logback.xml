<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard output is for results. The command line itself explains a start that fails. -->
<configuration>
  <appender name="err" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{HH:mm:ss} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.volition" level="WARN"/>
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <root level="ERROR">
    <appender-ref ref="err"/>
  </root>
</configuration>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.volition</groupId>
    <artifactId>volition</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>simulator</artifactId>
  <description>The synthetic person and emulated devices.</description>

  <dependencies>
    <dependency>
      <groupId>org.volition</groupId>
      <artifactId>acquisition-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.volition</groupId>
      <artifactId>dsp-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.volition</groupId>
      <artifactId>decision-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.volition</groupId>
      <artifactId>actuator-service</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
